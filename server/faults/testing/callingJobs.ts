import { expect } from 'vitest';
import { analysisPages } from '#db/schema/index.ts';
import { htmlPage, startSite } from '../../crawler/testing/startSite.ts';
import { SHOP } from '../../testing/sampleStrings.ts';
import { startReceiver } from '../../testing/webhookReceiver.ts';
import { holdAnswers, holdLocks } from './holds.ts';
import type { JobCase } from './JobCase.ts';

/** Held when the mail server has the message, and has not said so. */
export const email: JobCase = async ({ api, mail, organization }) => {
  const hold = holdAnswers();
  mail.stall = hold.pass;
  const { token } = await api.invitations.create.mutate({
    organization,
    role: 'reviewer',
    email: 'new@example.com',
  });
  return {
    ...hold,
    check() {
      const copies = mail.inbox.filter(({ text }) => text?.includes(token));
      expect(new Set(copies.map(({ messageId }) => messageId)).size).toBe(1);
    },
  };
};

/** Held when the receiver has the event, and has not said so. */
export const webhook: JobCase = async ({ api, owner, ref, strings, cleanups }) => {
  const hold = holdAnswers();
  const receiver = await startReceiver((response) => hold.pass().then(() => response.end()));
  cleanups.add(receiver.stop);
  await strings.push(SHOP);
  const { id } = await api.webhooks.create.mutate({
    ...ref,
    url: receiver.url,
    events: ['translations.updated'],
  });
  await api.translations.save.mutate({ ...(await strings.find('cart.checkout')).at, text: 'Zur Kasse' });
  return {
    ...hold,
    async check() {
      const { items } = await owner.trpc.webhooks.deliveries.query({ ...ref, id });
      expect(items).toMatchObject([{ status: 'delivered' }]);
      expect(new Set(receiver.requests.map(({ headers, body }) => headers['webhook-id'] + body)).size).toBe(
        1,
      );
    },
  };
};

/** Held when DeepL has created the glossary, and has not said so. */
export const glossarySync: JobCase = async ({ api, owner, deepl, ref, strings }) => {
  const hold = holdAnswers();
  deepl.stall = async ({ route }) => void (route === 'POST /v3/glossaries' && (await hold.pass()));
  const { apiKey, account } = deepl.addKey();
  await strings.push(SHOP);
  await api.glossary.create.mutate({
    ...ref,
    term: 'cart',
    translations: { de: { approved: 'Warenkorb', prohibited: [] } },
  });
  await api.connections.save.mutate({ ...ref, kind: 'deepl', settings: { url: deepl.url }, apiKey });
  return {
    ...hold,
    async check() {
      expect(await owner.trpc.connections.deeplStatus.query(ref)).toMatchObject({ state: 'synced' });
      expect(account.glossaries.map(({ dictionaries }) => dictionaries.get('en>de')?.get('cart'))).toEqual([
        'Warenkorb',
      ]);
    },
  };
};

const pageAbout = (name: string) =>
  htmlPage(`<nav><a href="/deck">More</a></nav><h1>${name}</h1><p>With the ${name}, your team answers sooner.</p>
    <p>Open the ${name} to sort what has arrived.</p><p>Every plan includes the ${name}.</p>`);

/** Held when it stores its second page. The site waits only until that lock is there, as a slow page is skipped. */
export const analysis: JobCase = async ({ api, owner, db, ref, cleanups }) => {
  const hold = holdAnswers();
  const site = await startSite({
    '/': pageAbout('Smart Inbox'),
    '/deck': (response) =>
      hold
        .pass()
        .then(() => response.writeHead(200, { 'content-type': 'text/html' }).end(pageAbout('Flight Deck'))),
  });
  cleanups.add(site.stop);
  const source = await api.analyses.addSource.mutate({
    ...ref,
    kind: 'website',
    url: site.url,
    screenshots: false,
  });
  const id = source.latestAnalysis?.id ?? '';
  const page = {
    analysisId: id,
    url: `${site.url}/deck`,
    title: '',
    digest: '',
    change: 'new' as const,
    blocks: [],
    keysShown: 0,
  };
  const storing = await holdLocks(db, (held) => held.insert(analysisPages).values(page));
  hold.release();
  return {
    ...storing,
    async check() {
      const { terms, ...details } = await owner.trpc.analyses.get.query({ ...ref, analysis: id });
      expect(details).toMatchObject({
        status: 'done',
        failure: null,
        pagesRead: 2,
        result: { termsAdded: terms.length },
      });
      expect(terms.map(({ term }) => term)).toEqual(expect.arrayContaining(['Smart Inbox', 'Flight Deck']));
    },
  };
};
