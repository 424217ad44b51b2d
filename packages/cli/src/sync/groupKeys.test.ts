import { expect, test } from 'vitest';
import { groupOf } from './groupKeys.ts';

test.each([
  ['pages.apps.meta.title', '', ['pages', 'pages.apps', 'meta.title']],
  ['old.unused', '', ['old', 'old', 'unused']],
  ['title', '', ['default', 'default', 'title']],
  ['Saved. Thank you.', '', ['default', 'default', 'Saved. Thank you.']],
  ['views/live:audio.on', 'views/live', ['views/live', 'views/live:audio', 'on']],
])('%s has its place in the tree', (key, namespace, expected) => {
  const { top, group, leaf } = groupOf({ key, namespace });
  expect([top, group, leaf]).toEqual(expected);
});
