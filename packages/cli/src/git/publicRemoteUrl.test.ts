import { expect, test } from 'vitest';
import { publicRemoteUrl } from './publicRemoteUrl.ts';

test.each([
  ['https://git.example/acme/web.git', 'https://git.example/acme/web.git'],
  ['https://ci:secret@git.example/acme/web.git', 'https://git.example/acme/web.git'],
  ['https://secret@git.example:8443/acme/web', 'https://git.example:8443/acme/web'],
  ['https://ci:se@c/r#et@git.example/acme/web', 'https://git.example/acme/web'],
  ['https://git.example/acme/web?token=secret', 'https://git.example/acme/web'],
  ['ssh://git@git.example:2222/acme/web.git', 'ssh://git@git.example:2222/acme/web.git'],
  ['ssh://ci:secret@git.example/acme/web.git', 'ssh://git.example/acme/web.git'],
  ['git@git.example:acme/web.git', 'git@git.example:acme/web.git'],
  ['ci:secret@git.example:acme/web.git', 'git@git.example:acme/web.git'],
  ['/srv/git/web.git', undefined],
  ['../web', undefined],
  ['C:\\repositories\\web', undefined],
  ['file:///srv/git/web.git', undefined],
  ['helper::https://ci:secret@git.example/web', undefined],
])('%s is published as %s', (remote, expected) => {
  expect(publicRemoteUrl(remote)).toBe(expected);
});
