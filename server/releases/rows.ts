import type { heldMessages, releases } from '#db/schema/index.ts';

export type Release = typeof releases.$inferSelect;
export type ChannelName = Release['channel'];
export type HeldMessage = Omit<typeof heldMessages.$inferSelect, 'id' | 'releaseId'>;
