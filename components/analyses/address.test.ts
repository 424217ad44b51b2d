import { expect, test } from 'vitest';
import { guessKind, shortAddress } from './address.ts';

test.each([
  ['https://github.com/acme/web', 'repository'],
  ['gitlab.com/acme/group/web', 'repository'],
  ['git@git.example.com:acme/web', 'repository'],
  ['https://git.example.com/web.git ', 'repository'],
  ['https://dev.azure.com/acme/shop/_git/web', 'repository'],
  ['https://github.com/pricing', 'website'],
  ['https://acme.github.io/web/docs', 'website'],
  ['example.com', 'website'],
])('%s is taken for a %s', (address, kind) => expect(guessKind(address)).toBe(kind));

test('an address is shown without its scheme and escapes, unless they are broken', () => {
  expect(shortAddress('https://example.com/%C3%BCber/')).toBe('example.com/über');
  expect(shortAddress('http://example.com/100%')).toBe('example.com/100%');
});
