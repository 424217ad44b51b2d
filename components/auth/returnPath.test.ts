import { expect, test } from 'vitest';
import { safeReturnPath, signInPath } from './returnPath.ts';

test('keeps a path on this site with its query', () => {
  expect(safeReturnPath('/de/device?user_code=ABCD')).toBe('/de/device?user_code=ABCD');
});

test.each([
  undefined,
  '',
  'orgs/acme',
  'https://example.com/',
  '//example.com',
  '/\\example.com',
  '/\t/example.com',
  '/.//example.com',
  '//',
  'javascript:void 0',
])('sends %j to the start page', (requested) => {
  expect(safeReturnPath(requested)).toBe('/');
});

test('carries a path with a query through the sign-in address', () => {
  const path = '/en/orgs/acme/projects/web/reports?branch=fix%2Fa&page=2';
  const next = new URL(signInPath(path), 'http://localhost').searchParams.get('next');
  expect(safeReturnPath(next)).toBe(path);
});
