import { expect, it } from 'vitest';
import { describeVoice } from './describeVoice.ts';

const repeated = (write, translate = () => undefined) => [
  {
    source: 'messages',
    blocks: Array.from({ length: 25 }, (_, index) => ({
      role: 'message',
      text: write(index),
      translations: translate(index),
    })),
  },
];

it("names the product by what its titles share, and quotes the start page's description", () => {
  const description = 'Invoices and expenses for small firms, in one place.';
  const documents = ['Home', 'Pricing', 'About us'].map((title, index) => ({
    source: `/${index}`,
    blocks: [
      { role: 'title', text: `${title} | Ledgerly` },
      { role: 'metadata', text: index === 0 ? description : 'Another page, with a description of its own.' },
    ],
  }));
  expect(describeVoice(documents, 'en')).toMatchObject({
    name: 'Ledgerly',
    product: `Ledgerly: ${description}`,
  });
});

it("does not take an app's dialog title for its name", () => {
  const blocks = [
    { role: 'title', text: 'Delete invoice' },
    { role: 'message', text: 'Saved' },
  ];
  expect(describeVoice([{ source: 'en.json', blocks }], 'en').product).toBeUndefined();
});

it('tells a chatty voice from a dry one', () => {
  const chatty = repeated((index) => `You're all set for step ${index}!`);
  const dry = repeated(
    (index) => `Step ${index} ${'is described in the reference and '.repeat(3)}is required.`,
  );
  expect(describeVoice(chatty, 'en').tone).toBe('casual, enthusiastic, direct, concise');
  expect(describeVoice(dry, 'en').tones).toEqual(['impersonal', 'detailed']);
});

it('reads the formality of the source and of each translation', () => {
  const documents = repeated(
    (index) => `Bitte prüfen Sie Ihre Eingabe ${index}.`,
    (index) => ({ fr: `Vérifie ton entrée ${index}, tu peux.`, sv: `Kontrollera ${index}.` }),
  );
  expect(describeVoice(documents, 'de').formality).toEqual({ de: 'formal', fr: 'informal' });
});

it('says nothing of too little text', () => {
  const documents = [{ source: '/', blocks: [{ role: 'body', text: "You're in!" }] }];
  expect(describeVoice(documents, 'en')).toEqual({ tones: [], formality: {} });
  expect(describeVoice([], 'en')).toEqual({ tones: [], formality: {} });
});
