export const QUEUE_KEYS = {
  next: ['j'],
  previous: ['k'],
  accept: ['a'],
  reject: ['r'],
  reopen: ['b'],
  edit: ['e'],
  select: ['x'],
  leave: ['Escape'],
  undo: ['u', 'Mod+z'],
} as const;
