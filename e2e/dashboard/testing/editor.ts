import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Page } from '@playwright/test';
import type { Instance } from '../../testing/instance.ts';
import { field, link, open, region, signUp } from './steps.ts';
import type { Team } from './Team.ts';
import { expect, test as base } from './test.ts';

export { expect };

export const ENGLISH = {
  title: 'Your cart',
  greeting: 'Welcome back, {name}',
  items: '{count, plural, one {# item} other {# items}}',
  checkout: 'Pay now',
  empty: 'Your cart is empty',
  stillEmpty: 'Your cart is still empty',
  steps: ['Choose', 'Pay'],
};
export const GERMAN = { title: 'Ihr Warenkorb', checkout: 'Jetzt zahlen', empty: 'Ihr Warenkorb ist leer' };

const CART = `import { useTranslations } from 'next-intl';

export function Cart({ name, count }) {
  const t = useTranslations('cart');
  return (
    <main>
      <h1>{t('title')}</h1>
      <p>{t('greeting', { name })}</p>
      <p>{t('items', { count })}</p>
      <button>
        {/* i18n: Starts the payment. Max 16 characters. */}
        {t('checkout')}
      </button>
      <p>{t('empty')}</p>
      <p>{t('stillEmpty')}</p>
      <p>{t.raw('steps').join()}</p>
    </main>
  );
}
`;

/** A small next-intl app in a folder, and the built CLI to run on it. */
class Shop {
  readonly #folder: string;
  readonly #instance: Instance;
  readonly #team: Team;
  readonly #apiKey: string;

  constructor(instance: Instance, team: Team, apiKey: string) {
    this.#folder = join(instance.scratch, team.slug);
    this.#instance = instance;
    this.#team = team;
    this.#apiKey = apiKey;
    this.#write('package.json', JSON.stringify({ dependencies: { 'next-intl': '4.16.2' } }));
    this.#write('src/Cart.tsx', CART);
    this.setMessages('en', ENGLISH);
    this.setMessages('de', GERMAN);
    this.setMessages('ar', { greeting: 'مرحبًا بعودتك، {name}' });
  }

  setMessages(locale: string, cart: object): void {
    this.#write(`messages/${locale}.json`, `${JSON.stringify({ cart }, null, 2)}\n`);
  }

  messages(locale: string): Record<string, unknown> {
    return JSON.parse(readFileSync(join(this.#folder, `messages/${locale}.json`), 'utf8')).cart;
  }

  async run(...args: string[]): Promise<void> {
    const { status, stderr } = await this.#instance.cli([...args, '--project', `${this.#team.slug}/web`], {
      cwd: this.#folder,
      env: { LOCALENS_API_KEY: this.#apiKey },
    });
    expect(status, stderr).toBe(0);
  }

  /** Opens the editor, in German unless the filters say otherwise. */
  open(page: Page, filters: Record<string, string> = {}): Promise<void> {
    return open(page, `${this.#team.project}/editor?${new URLSearchParams({ language: 'de', ...filters })}`);
  }

  #write(path: string, text: string): void {
    mkdirSync(dirname(join(this.#folder, path)), { recursive: true });
    writeFileSync(join(this.#folder, path), text);
  }
}

interface Fixtures {
  /** Pushed once to the project "web". */
  shop: Shop;
  /** Gives the second browser, signed in as "Colleague" with this role. */
  joinAs: (role: string) => Promise<Page>;
}

export const test = base.extend<Fixtures>({
  shop: async ({ sharedInstance, team }, provide) => {
    const { apiKey } = await team.mutate('apiKeys.create', { project: 'web', name: 'CI' });
    const shop = new Shop(sharedInstance, team, apiKey);
    await shop.run('push');
    await provide(shop);
  },
  joinAs: ({ team, visitor }, provide) =>
    provide(async (role) => {
      await visitor.goto(await team.invite({ role }));
      await signUp(visitor, 'Colleague', `colleague@${team.slug}.example.com`);
      await expect(link(visitor, 'web')).toBeVisible();
      return visitor;
    }),
});

export const keyList = (page: Page) => page.getByRole('listbox', { name: 'Keys' });
export const keyRows = (page: Page) => keyList(page).getByRole('option');
export const keyRow = (page: Page, key: string) =>
  keyRows(page).filter({ has: page.getByText(key, { exact: true }) });
export const pane = (page: Page) => region(page, 'Open key');
export const openKey = (page: Page) => pane(page).getByRole('heading', { level: 2 });
export const input = (page: Page) => pane(page).getByRole('textbox');
export const findings = (page: Page) => field(page, 'QA findings');

export async function showTab(page: Page, name: string) {
  await page.getByRole('tab', { name }).click();
  return page.getByRole('tabpanel', { name });
}

export async function choose(page: Page, menu: string, item: string): Promise<void> {
  await page.getByRole('button', { name: menu, exact: true }).click();
  await page.getByRole('menu').getByText(item, { exact: true }).click();
}

export async function save(page: Page, text: string): Promise<void> {
  await input(page).fill(text);
  await page.keyboard.press('ControlOrMeta+s');
  await expect(pane(page).getByText('Saved', { exact: true })).toBeAttached();
}
