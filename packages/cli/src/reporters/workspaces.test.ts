import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import stringWidth from 'fast-string-width';
import { expect, test } from 'vitest';
import { brokenProject, healthyProject, inFolder, paragraphs } from '../testing/projects.ts';
import { workstation } from '../testing/workstation.ts';

function workspace(apps) {
  const packages = Object.entries(apps).map(([name, files]) =>
    inFolder(`apps/${name}`, { ...files, 'package.json': { ...files['package.json'], name } }),
  );
  return workstation(
    Object.assign({ 'package.json': { name: 'acme', workspaces: ['apps/*'] } }, ...packages),
  );
}

test('the terminal and the step summary have a score for each package', async () => {
  const { cwd, run } = workspace({ admin: healthyProject, shop: brokenProject, support: brokenProject });
  const file = join(cwd, 'summary.md');
  expect((await run(['doctor', '-p', 'acme/all'])).stdout).toMatchInlineSnapshot(`
    "
    Localens doctor  acme/all
    3 packages · next-intl · 6 keys · 2 locales (source en) · 3 source files

    ✗ placeholder-mismatch  2 errors
      cart.greeting  de                                 apps/shop/messages/de.json:4
        The translation uses {nombre}, which the source message does not have, and
        leaves out {name}.
      cart.greeting  de                              apps/support/messages/de.json:4
        The translation uses {nombre}, which the source message does not have, and
        leaves out {name}.

    ────────────────────────────────────────────────────────────────────────────────
    apps/admin    ━━━━━━━━━━━━━━━━━━━━━━━━ 100
    apps/shop     ━━━━━━━━━━━━━━━━━━━━━━┄┄  93      1 error
    apps/support  ━━━━━━━━━━━━━━━━━━━━━━┄┄  93      1 error
    ────────────────────────────────────────────────────────────────────────────────
    Coverage      ━━━━━━━━━━━━━━━━━━━━━━━━ 100
    Quality       ━━━━━━━━━━━━━━━━━━━┄┄┄┄┄  83      2 errors
    Structure     ━━━━━━━━━━━━━━━━━━━━━━━━ 100
    Code          ━━━━━━━━━━━━━━━━━━━━━━━━ 100
    Health        ━━━━━━━━━━━━━━━━━━━━━━┄┄  95/100  2 errors
    ────────────────────────────────────────────────────────────────────────────────
    ✗ FAILED  2 errors to fix

    → Give each translation the placeholders of its source, spelled alike.
    → Add --report to follow the score over time on your Localens server.
    "
  `);
  await run(['doctor', '--ci'], { GITHUB_STEP_SUMMARY: file });
  expect(readFileSync(file, 'utf8')).toContain('| <code>apps/admin</code> | 100 | 0 | 0 | 0 |');
});

test('of many packages, the worst are shown', async () => {
  const apps = Array.from({ length: 30 }, (_, index) => [
    `${'a-long-name-'.repeat(3)}${index}`,
    healthyProject,
  ]);
  const { stdout } = await workspace({ ...Object.fromEntries(apps), shop: brokenProject }).run(['doctor']);
  const lines = stdout.split('\n');
  expect(stdout).toMatch(/^apps\/shop .*1 error$/m);
  expect(stdout).toContain('21 more packages');
  expect(lines.filter((line) => stringWidth(line) > 80)).toEqual([]);
});

test("scan takes a text's key from its own package", async () => {
  const page = { 'src/Pay.tsx': paragraphs('Your cart') };
  const other = { ...healthyProject, 'messages/en.json': { basket: { heading: 'Your cart' } }, ...page };
  const { stdout } = await workspace({ a: other, b: { ...healthyProject, ...page } }).run([
    'scan',
    '-f',
    'json',
  ]);
  expect(JSON.parse(stdout).findings.map(({ suggestedKey }) => suggestedKey)).toEqual([
    'basket.heading',
    'cart.title',
  ]);
});

test('init does not narrow a workspace to one of its apps', async () => {
  const { run } = workspace({ admin: healthyProject, shop: healthyProject });
  expect((await run(['init'])).stdout).toContain('apps/admin, apps/shop');
  expect(JSON.parse((await run(['doctor', '-f', 'json'])).stdout).packages).toHaveLength(2);
});
