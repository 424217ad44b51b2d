import type { changes, keys, languages, translations } from '#db/schema/index.ts';

export type Language = typeof languages.$inferSelect;
export type Key = typeof keys.$inferSelect;
export type Translation = typeof translations.$inferSelect;
export type Change = typeof changes.$inferSelect;
export type Origin = Change['origin'];
