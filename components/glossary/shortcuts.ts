import { SHORTCUTS } from '#components/editor/shortcuts.ts';

const { next, previous, edit, select, search, leave, help } = SHORTCUTS;

export const GLOSSARY_KEYS = {
  next,
  previous,
  approve: ['a'],
  reject: ['r'],
  reopen: ['b'],
  edit,
  undo: ['u', 'Mod+z'],
  adopt: ['t'],
  prohibit: ['p'],
  keep: ['d'],
  select,
  add: ['n'],
  search,
  leave,
  help,
} as const;
