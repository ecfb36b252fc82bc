import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Tasks } from '../engine/pool';
import type { Review, ReviewJob } from '../engine/review/review';
import type { Edit } from '../text/edits';
import type { Finding } from '../text/misplaced';
import { emptyAt } from '../text/ranges';
import type { Source } from '../text/source';
import type { FileSettings } from './protocol';
import { reviewRegions, type RegionReview } from './region-review';

export type RuleReview = Pick<Review, 'findings' | 'edits'>;

const NO_REGIONS: RegionReview = {
  findings: [],
  edits: [],
  count: 0,
  blocker: undefined,
  refused: [],
  free: [],
  warnings: [],
};
const NO_RULES: RuleReview = { findings: [], edits: [] };

type Asked = Pick<ReviewJob, 'rules' | 'saved' | 'only'>;

interface Reviewed {
  readonly version: number;
  regions?: Promise<RegionReview>;
  rules?: RuleReview;
  newItems?: RuleReview;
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
  knownOf(document: TextDocument): { rules: RuleReview; newItems: RuleReview } {
    const { rules = NO_RULES, newItems = NO_RULES } = this.of(document);
    return { rules, newItems };
  }

  async rulesOf(document: TextDocument): Promise<RuleReview> {
    const { rules = [] } = this.settings.get(document.uri) ?? {};
    return rules.length > 0 ? this.inTurn(document, 'rules', { rules }) : NO_RULES;
  }

  async newItemsOf(document: TextDocument): Promise<RuleReview> {
    const { opened } = this.settings.get(document.uri) ?? {};
    if (opened === undefined || opened === document.getText()) return NO_RULES;
    return this.inTurn(document, 'newItems', { rules: [], saved: opened });
  }

  /** The edits that move just these new items. */
  async editsMoving(document: TextDocument, findings: readonly Finding[]): Promise<Edit[]> {
    const all = this.knownOf(document).newItems;
    if (findings.length === 0) return [];
    if (findings.length === all.findings.length) return all.edits;
    const saved = this.settings.get(document.uri)?.opened;
    const only = findings.map(({ range }) => range.start);
    return (await this.tasks.run('review', this.jobFor(document, { rules: [], saved, only }))).edits;
  }

  private jobFor(document: TextDocument, asked: Asked): ReviewJob {
    const { folder, associations, locale } = this.settings.get(document.uri) ?? {};
    const source = this.sourceOf(document);
    return {
      source,
      selections: [],
      folder,
      associations,
      locale,
      isExact: true,
      isChecking: true,
      ...asked,
    };
  }

  private inTurn(document: TextDocument, kind: 'rules' | 'newItems', asked: Asked): Promise<RuleReview> {
    const [reviewed, job] = [this.of(document), this.jobFor(document, asked)];
    const { signal } = reviewed.outdated;
    const review = async (): Promise<RuleReview> =>
      signal.aborted ? NO_RULES : (reviewed[kind] ??= await this.tasks.run('review', job, signal));
    return (this.lastReview = this.lastReview.then(review).catch(({ message }: Error): RuleReview => ({
      findings: [{ range: emptyAt(0), message, kind: 'refused' }],
      edits: [],
    })));
  }
}
