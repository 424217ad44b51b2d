import { expect, test } from 'vitest';
import { fallbackChainOf } from './fallbackChainOf.ts';

const locales = ['en', 'en-GB', 'pt', 'pt_BR', 'zh', 'zh-CN', 'zh-Hant', 'zh-Hant-HK', 'zh-TW', 'kab-KAB'];

test.for([
  ['en', {}, []],
  ['en-GB', {}, ['en']],
  ['pt_BR', {}, ['pt', 'en']],
  ['zh-Hant-HK', {}, ['zh-Hant', 'en']],
  ['zh-TW', {}, ['en']],
  ['kab-KAB', {}, ['en']],
  ['zh-TW', { zh_tw: ['zh-TW', 'ja', 'zh-cn'] }, ['zh-CN', 'en']],
  ['pt_BR', { 'pt-BR': [] }, ['en']],
])('%s with the chains %j falls back on %j', ([locale, own, expected]) => {
  expect(fallbackChainOf(locale, { locales, own })).toEqual(expected);
});
