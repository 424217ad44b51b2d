import { readFile } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import pMap from 'p-map';
import { type Models, modelsOf } from '../server/models/findModels.ts';
import { readConfig } from '../server/process/config.ts';
import { brief } from '../server/reviews/reviewer/brief.ts';
import { Consultation } from '../server/reviews/reviewer/Consultation.ts';
import { diagnose } from '../server/reviews/reviewer/diagnose.ts';
import { ReviewFailure } from '../server/reviews/reviewer/ReviewFailure.ts';
import { compareWithRaters, type Judged } from './mqm/compareWithRaters.ts';
import { type RatedSegment, readRatings } from './mqm/readRatings.ts';
import { sampleSegments } from './mqm/sampleSegments.ts';
import { printTable } from './table.ts';

const USAGE = 'Usage: npm run bench -- mqm FILE [--limit 500] [--seed 1] [--languages en:de]';

function operatorModels(): Models {
  const { accounts, modelLimits } = readConfig(process.env);
  if (!accounts.model)
    throw new Error('Set LOCALENS_MODEL_PROVIDER, LOCALENS_MODEL and LOCALENS_MODEL_API_KEY.');
  return modelsOf({ ...accounts.model, owner: 'operator', id: 'mqm', guard: undefined }, modelLimits);
}

const figure = (value: number): string => (Number.isNaN(value) ? 'undefined' : value.toFixed(3));

function report(judged: readonly Judged[], facts: string[][]): void {
  const { segments, systems, ranking, polish, spans } = compareWithRaters(judged);
  const figures = {
    'Segments: Pearson': segments.pearson,
    'Segments: Kendall tau-b': segments.kendall,
    'Systems: Pearson': ranking.pearson,
    'Systems: pairs in the right order': ranking.accuracy,
    'Needs polish: share, by the raters': polish.share,
    'Needs polish: precision': polish.precision,
    'Needs polish: recall': polish.recall,
    'Spans: precision': spans.precision,
    'Spans: recall': spans.recall,
  };
  printTable(
    ['Measure', 'Value'],
    [...facts, ...Object.entries(figures).map(([name, it]) => [name, figure(it)])],
  );
  console.log();
  const rankOf = (score: number): string => String(systems.filter((it) => it.score > score).length + 1);
  printTable(
    ['System', 'MQM penalty', "Reviewer's score", "Reviewer's rank"],
    systems.map(({ name, penalty, score }) => [name, penalty.toFixed(2), score.toFixed(1), rankOf(score)]),
  );
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      limit: { type: 'string', default: '500' },
      seed: { type: 'string', default: '1' },
      languages: { type: 'string' },
    },
  });
  const [file] = positionals;
  const limit = Number(values.limit);
  if (!file || !Number.isInteger(limit) || limit < 1) throw new Error(USAGE);
  const [sourceLocale, targetLocale] =
    values.languages?.split(':') ?? /_([a-z]{2})([a-z]{2})\./.exec(basename(file))?.slice(1) ?? [];
  if (!sourceLocale || !targetLocale)
    throw new Error(`The file's name does not give its languages. ${USAGE}`);
  const models = operatorModels();
  // npm runs a script in the project's folder, wherever it was typed.
  const all = readRatings(await readFile(resolve(process.env.INIT_CWD ?? '', file), 'utf8'));
  const sample = sampleSegments(all, { limit, seed: values.seed });

  const consultation = new Consultation(models);
  let done = 0;
  const judge = async (segment: RatedSegment): Promise<Judged[]> => {
    const { source, target: translation } = segment;
    const item = { kind: 'message', name: '', source } as const;
    const briefing = brief({ item, translatedText: translation, sourceLocale, targetLocale });
    try {
      return [{ ...segment, ...(await diagnose(consultation, { ...briefing, source, translation })) }];
    } catch (error) {
      if (error instanceof ReviewFailure && error.concernsOneText) return [];
      throw error;
    } finally {
      if (++done % 50 === 0) console.error(`${done} of ${sample.length}`);
    }
  };
  const judged = (await pMap(sample, judge, { concurrency: models.fast.limits.concurrency })).flat();
  const usage = consultation.usage.get(models.fast.name);
  report(judged, [
    ['Model', models.fast.name],
    ['Translations', `${sample.length} of ${all.length}, seed ${values.seed}`],
    ['Left out for an unusable reply', String(sample.length - judged.length)],
    ['Tokens in, out', `${usage?.inputTokens ?? 0}, ${usage?.outputTokens ?? 0}`],
  ]);
}

await main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 2;
});
