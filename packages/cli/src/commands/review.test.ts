import { describe, expect, it } from 'vitest';
import { refusal } from '../testing/listener.ts';
import { connected, REVIEW } from '../testing/translatedProject.ts';

const LONG = 'one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen';

describe('review', () => {
  const files = {
    'locales/en.json': { old: `${LONG} old`, short: LONG, fresh: `${LONG} new` },
    'locales/de.json': { old: `${LONG} alt`, short: LONG },
  };
  const keysOf = ({ bodies }) =>
    bodies(REVIEW)
      .map(({ targetLang, key }) => `${targetLang} ${key}`)
      .toSorted();

  it('covers the delta after a run and all long texts by itself, but no excluded language', async () => {
    const settings = { targetLanguages: ['de', 'fr'], aiReviewer: true, aiReviewerExclude: ['French'] };
    const { call, read, edit } = await connected(files, { settings });
    const delta = await call('run');
    expect(keysOf(delta)).toEqual(['de fresh']);
    expect(delta.report.review).toMatchObject({
      skipped: ['fr'],
      languages: [{ score: 70, polished: 1, credits: 48 }],
    });
    expect(read('de').fresh).toContain('one zwei three');

    expect(await call('review', '--dry-run')).toMatchObject({
      requests: 0,
      report: { languages: [{ texts: 2, credits: 99 }] },
    });
    expect(keysOf(await call('review'))).toEqual(['de fresh', 'de old']);
    expect(read('de')).toMatchObject({ old: expect.stringContaining('zwei'), short: LONG });
    expect(read('en')).toEqual(files['locales/en.json']);

    edit('en', { old: 'Old', fresh: 'New' });
    expect((await call('run', '--to', 'de')).sent).toEqual(['fresh']);
  });

  it('asks for the formality that the checks hold a locale to', async () => {
    const { call } = await connected({
      'localens.config.json': { formality: { zh: 'informal', 'zh-Hant': 'formal' } },
      'locales/en.json': { a: `${LONG} more` },
      'locales/zh-Hant-TW.json': { a: `${LONG} more` },
    });
    expect((await call('review')).bodies(REVIEW)).toMatchObject([{ formality: 'formal' }]);
  });

  it('writes no polish that breaks a message', async () => {
    const texts = { a: `${LONG} more {lost}` };
    const { call, read } = await connected({ 'locales/en.json': texts, 'locales/de.json': texts });
    expect(await call('review', '--ci')).toMatchObject({ exitCode: 1, report: { failed: [{ key: 'a' }] } });
    expect(read('de')).toEqual(texts);
  });

  it('polishes a whole document, however short', async () => {
    const { call, text } = await connected(
      { 'docs/en/a.md': 'Buy two.\n' },
      { settings: { markdownPath: 'docs' } },
    );
    expect((await call('run', '--review')).bodies(REVIEW)).toMatchObject([
      { sourceType: 'markdown', originalText: 'Buy two.\n' },
    ]);
    await call('run');
    expect(text('docs/de/a.md')).toBe('DE Buy zwei.\n');
  });

  it('keeps what was polished before a 402', async () => {
    const review = [undefined, refusal(402, 'out_of_credits', 'There are too few credits.')];
    const { call, text } = await connected(
      { ...files, 'locales/de.json': files['locales/en.json'] },
      { before: { review } },
    );
    expect(await call('review')).toMatchObject({
      exitCode: 2,
      report: { error: { code: 'out_of_credits' } },
    });
    expect(text('locales/de.json').match(/zwei/g)).toHaveLength(1);
  });

  it('translates nothing if the server has no model to review with', async () => {
    const review = [refusal(409, 'no_model', 'Connect a model.')];
    const { call } = await connected(files, { hasModel: false, before: { review } });
    expect(await call('run', '--review', '-e', 'model')).toMatchObject({
      exitCode: 2,
      sent: [],
      stderr: expect.stringContaining('Connect a model.'),
    });
  });
});
