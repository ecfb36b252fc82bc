import { patternsMatching, patternsOf, rulesFor } from '../../engine/review/settings';
import type { Rule } from '../../order/rule';
import { quote } from '../../text/input-error';
import type { Project } from './project';

/** Finds the patterns that match no file and the paths that are in none, since such a rule would pass for ever. */
export class UnusedRules {
  private readonly used = new Map<Rule, { patterns: Set<string>; paths: Set<string> }>();

  /** `found` has the paths that the file holds for each of its rules. A file that could not be read may hold any. */
  add(path: string, project: Project, found: readonly string[][] | undefined): void {
    rulesFor(path, project).forEach((rule, index) => {
      if (!this.used.has(rule)) this.used.set(rule, { patterns: new Set(), paths: new Set() });
      const { patterns, paths } = this.used.get(rule)!;
      for (const pattern of patternsMatching(rule, path, project.folder)) patterns.add(pattern);
      for (const at of found?.[index] ?? [rule.at ?? []].flat()) paths.add(at);
    });
  }

  warningsFor({ rules }: Project): string[] {
    return rules.flatMap((rule, index) => {
      const used = this.used.get(rule);
      const patterns = patternsOf(rule).filter((pattern) => !used?.patterns.has(pattern));
      const paths = used ? [rule.at ?? []].flat().filter((at) => !used.paths.has(at)) : [];
      const remedyFor = (pattern: string): string =>
        pattern.includes('\\') ? 'Write / between folders, on Windows too.' : 'Correct it, or remove it.';
      return [
        ...patterns.map(
          (pattern) =>
            `Rule ${index + 1}: the pattern ${quote(pattern)} matches no file. ${remedyFor(pattern)}`,
        ),
        ...paths.map(
          (at) => `Rule ${index + 1}: none of its files has the path ${quote(at)}. Check its spelling.`,
        ),
      ];
    });
  }
}
