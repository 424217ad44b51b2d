import { expect, it } from 'vitest';
import { statedMaxLength } from './statedMaxLength.ts';

it.each([
  'Checkout button, max 20 characters',
  'maxLength: 20',
  'max-length=20',
  'Tab title (20 chars max)',
  'at most 20 characters',
  '20-character limit',
  'Button, max 20',
])('reads the limit of %j', (note) => {
  expect(statedMaxLength(note)).toBe(20);
});

it.each(['maxLength: 1,500', '1,500 characters max', 'at most 1.500 characters', 'Bio, max 1,500'])(
  'reads the thousands of %j',
  (note) => {
    expect(statedMaxLength(note)).toBe(1500);
  },
);

it.each(['Shown for max 3 files', 'The password needs 8 characters', 'max 2.5 MB'])(
  'finds none in %j',
  (note) => {
    expect(statedMaxLength(note)).toBeUndefined();
  },
);
