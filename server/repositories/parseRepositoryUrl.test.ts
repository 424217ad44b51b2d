import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseRepositoryUrl } from './parseRepositoryUrl.ts';

it.each([
  [' https://github.com/acme/web.git ', 'https://github.com/acme/web.git', ''],
  ['github.com/acme/web/', 'https://github.com/acme/web', ''],
  ['git clone git@github.com:acme/web.git', 'https://github.com/acme/web', ''],
  ['ssh://git@git.example:2222/acme/web.git', 'https://git.example/acme/web', ''],
  ['https://www.github.com/acme/web?tab=readme#top', 'https://github.com/acme/web', ''],
  ['https://github.com/acme/web/tree/fix/a/my%20app', 'https://github.com/acme/web', 'fix/a/my app'],
  ['https://github.com/acme/web/blob/main/app/package.json', 'https://github.com/acme/web', 'main/app'],
  ['https://github.com/acme/web/pull/12/files', 'https://github.com/acme/web', ''],
  ['https://gitlab.com/a/b/web/-/tree/main/app?ref_type=heads', 'https://gitlab.com/a/b/web', 'main/app'],
  ['https://gitlab.com/a/b/tree/web/-/issues/3', 'https://gitlab.com/a/b/tree/web', ''],
  ['https://git.example/a/b/src/web', 'https://git.example/a/b/src/web', ''],
  ['https://codeberg.org/acme/web/src/branch/main/app', 'https://codeberg.org/acme/web', 'main/app'],
  ['https://bitbucket.org/acme/web/src/main/app/', 'https://bitbucket.org/acme/web', 'main/app'],
  ['https://dev.azure.com/acme/shop/_git/web', 'https://dev.azure.com/acme/shop/_git/web', ''],
])('reads %s', (pasted, remote, place) => {
  const address = parseRepositoryUrl(pasted);
  expect([address.remote.href, address.place.join('/')]).toEqual([remote, place]);
});

it.each(['', 'web', '/srv/git/web', 'file:///srv/git/web', '--help', 'ftp://example.com/web', 'https://'])(
  'refuses %j',
  (pasted) => expect(() => parseRepositoryUrl(pasted)).toThrow(/not the address of a repository/),
);

it('takes any credentials out of the address', () => {
  fc.assert(
    fc.property(fc.string({ minLength: 1 }), (secret) => {
      const { remote, credentials } = parseRepositoryUrl(
        `https://me:${encodeURIComponent(secret)}@git.example/acme/web`,
      );
      expect([remote.href, credentials]).toEqual(['https://git.example/acme/web', `me:${secret}`]);
    }),
    { seed: 6 },
  );
});
