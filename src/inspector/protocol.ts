export type ToView = { type: 'sort'; sort: { title: string; stats: Record<string, number> } | undefined };
export type FromView = { type: 'ready' };
