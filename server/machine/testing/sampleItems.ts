export const LANGUAGES = { sourceLocale: 'en', targetLocale: 'de' };

export const itemsOf = (...sources: string[]) =>
  sources.map((source, index) => ({ kind: 'message', name: `key${index}`, source }));

type Segment = { id: number; text: string };

/** A model's reply that gives each segment the text that `write` makes of it. */
export const answering =
  (write: (segment: Segment) => string) =>
  ({ data }: { data: { segments: Segment[] } }) => ({
    translations: data.segments.map((it) => ({ id: it.id, text: write(it) })),
  });

export const faithful = answering(({ text }) => `DE ${text}`);
