import { expect, test } from 'vitest';
import { lineUrl } from './repositoryLinks.ts';
import { repositoryWebUrl } from './repositoryWebUrl.ts';

test.for([
  ['git@github.com:acme/web.git', 'https://github.com/acme/web'],
  ['ssh://git@ssh.github.com:443/acme/web.git', 'https://github.com/acme/web'],
  ['https://x-access-token:secret@github.com/acme/web.git/', 'https://github.com/acme/web'],
  ['http://git.example.com:8080/group/sub/web?token=secret', 'http://git.example.com:8080/group/sub/web'],
  ['git@ssh.dev.azure.com:v3/acme/shop/web', 'https://dev.azure.com/acme/shop/_git/web'],
  ['github.com/acme/web', 'https://github.com/acme/web'],
  ['work:acme/web.git', null],
  ['/srv/git/web.git', null],
  ['C:\\repos\\web', null],
  ['file:///srv/git/web', null],
  ['javascript:alert(1)', null],
  ['javascript://example.com/%0aalert(1)', null],
  ['https://github.com', null],
  ['', null],
])('the remote %j is on the web at %s', ([remote, url]) => {
  expect(repositoryWebUrl(remote)).toBe(url);
});

test.for([
  ['https://github.com/a/b', '/blob/c1/app/%5Bid%5D/a%20%23.tsx#L7'],
  ['https://gitlab.example.com/a/b', '/-/blob/c1/app/%5Bid%5D/a%20%23.tsx#L7'],
  ['https://bitbucket.org/a/b', '/src/c1/app/%5Bid%5D/a%20%23.tsx#lines-7'],
  ['https://codeberg.org/a/b', '/src/commit/c1/app/%5Bid%5D/a%20%23.tsx#L7'],
])('a line on %s is at %s', ([repositoryUrl, rest]) => {
  expect(lineUrl({ repositoryUrl, commit: 'c1', directory: 'app/' }, '[id]/a #.tsx', 7)).toBe(
    repositoryUrl + rest,
  );
});

test.for(['', '/home/ci/a.ts', 'C:\\ci\\a.ts', '../../a.ts'])('the file %j gets no link', (file) => {
  expect(
    lineUrl({ repositoryUrl: 'https://github.com/a/b', commit: 'c1', directory: 'app' }, file, 1),
  ).toBeNull();
});
