import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Tasks } from '../engine/pool';
import type { Review } from '../engine/review/review';
import { emptyAt } from '../text/ranges';
import type { Source } from '../text/source';
import type { FileSettings } from './protocol';
import { reviewRegions, type RegionReview } from './region-review';

export type RuleReview = Pick<Review, 'findings' | 'edits'>;

const NO_REGIONS: RegionReview = { findings: [], edits: [], count: 0, blocker: undefined, refused: [] };
const NO_RULES: RuleReview = { findings: [], edits: [] };

interface Reviewed {
  readonly version: number;
  regions?: Promise<RegionReview>;
  rules?: RuleReview;
  readonly outdated: AbortController;
}

/** Works out each version of a document once. Regions and rules are apart, so that sorting regions on save waits for no rule. */
export class Reviews {
  private readonly settings = new Map<string, FileSettings>();
  /** Rules run for one document at a time, which leaves a core for typing and saving. */
  private lastReview = Promise.resolve(NO_RULES);
  private readonly known = new Map<string, Reviewed>();

  constructor(private readonly tasks: Tasks) {}

  /** Without settings, the document is forgotten. */
  set(uri: string, settings?: FileSettings): void {
    if (settings) this.settings.set(uri, settings);
    else this.settings.delete(uri);
    this.known.get(uri)?.outdated.abort();
    this.known.delete(uri);
  }

  private of({ uri, version }: TextDocument): Reviewed {
    if (this.known.get(uri)?.version !== version) {
      this.known.get(uri)?.outdated.abort();
      this.known.set(uri, { version, outdated: new AbortController() });
    }
    return this.known.get(uri)!;
  }

  private sourceOf(document: TextDocument): Source {
    const { uri, languageId } = document;
    return {
      text: document.getText(),
      languageId,
      fileName: this.settings.get(uri)?.path ?? uri.replace(/[?#].*/, ''),
    };
  }

  regionsOf(document: TextDocument): Promise<RegionReview> {
    if (this.settings.get(document.uri)?.hasRegions === false) return Promise.resolve(NO_REGIONS);
    return (this.of(document).regions ??= reviewRegions(this.sourceOf(document), this.tasks));
  }

  /** What is known without waiting. */
  knownRulesOf(document: TextDocument): RuleReview {
    return this.of(document).rules ?? NO_RULES;
  }

  async rulesOf(document: TextDocument): Promise<RuleReview> {
    const { rules = [], folder, associations, locale } = this.settings.get(document.uri) ?? {};
    if (rules.length === 0) return NO_RULES;
    const reviewed = this.of(document);
    const job = { source: this.sourceOf(document), selections: [], rules, folder, associations, locale };
    const { signal } = reviewed.outdated;
    const review = async (): Promise<RuleReview> =>
      signal.aborted
        ? NO_RULES
        : (reviewed.rules ??= await this.tasks.run(
            'review',
            { ...job, isExact: true, isChecking: true },
            signal,
          ));
    return (this.lastReview = this.lastReview.then(review).catch(({ message }: Error): RuleReview => ({
      findings: [{ range: emptyAt(0), message, kind: 'refused' }],
      edits: [],
    })));
  }
}
