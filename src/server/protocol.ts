import type { Edit } from '../text/edits';

/** Our one request beyond LSP. It carries the text, so the answer is about exactly that. */
export const SORT_REGIONS = 'sortsmith/sortRegions';

export interface SortRegionsParams {
  text: string;
}

export type SortRegionsResult = { edits: Edit[]; regions: number } | { refusal: string };
