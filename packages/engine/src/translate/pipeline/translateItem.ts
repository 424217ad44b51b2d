import { checkMarks } from '../checkMarks.ts';
import type { Judge } from '../createJudge.ts';
import type { Masker } from '../masking/createMasker.ts';
import type { Engine, Item, ItemResult, MarkedText, Segment, SegmentResult } from '../types.ts';
import { type Approach, askBetweenMarks, askWhole, askWithSample } from './approaches.ts';
import type { Exchange } from './Exchange.ts';

interface Tools {
  engine: Engine;
  mask: Masker;
  judge: Judge;
}

interface Attempt {
  text: MarkedText;
  problems: string[];
}

type Try = (segment: Segment, last: Attempt | undefined) => Approach;

function triesOf({ takesFeedback, limits: { characters } }: Engine): Try[] {
  const whole: Try = (segment) => askWhole(segment, characters);
  if (takesFeedback) return [whole, (segment, rejected) => askWhole({ ...segment, rejected }, characters)];
  // A request that is the same as an earlier one is not sent again.
  return [(segment) => askWithSample(segment, characters), whole, askBetweenMarks];
}

export function* translateItem(item: Item, { engine, mask, judge }: Tools): Exchange<ItemResult> {
  const masked = mask(item);
  if ('problems' in masked) return masked;
  const { segments, restore } = masked;
  if (segments.length === 0) {
    const copy = restore(({ text }) => text);
    return 'text' in copy ? copy : { text: item.source };
  }

  const attempts = new Map<Segment, Attempt>();
  let pending = segments;
  let problems: string[] = [];
  let acceptable: ItemResult | undefined;
  for (const approachOf of triesOf(engine)) {
    const asked = pending.map((segment) => ({ segment, ...approachOf(segment, attempts.get(segment)) }));
    const results = yield asked.flatMap(({ requests }) => requests);
    for (const { segment, requests, join } of asked)
      attempts.set(segment, attemptOf(segment, results.splice(0, requests.length), join));
    pending = segments.filter((segment) => attempts.get(segment)?.problems.length);
    problems = [...new Set(pending.flatMap((segment) => attempts.get(segment)?.problems ?? []))];
    if (pending.length > 0) continue;

    const result = restore((segment) => attempts.get(segment)?.text ?? '');
    const verdict = 'text' in result ? judge(item, result.text) : { ...result, doubts: [] };
    if (verdict.problems.length === 0) {
      if (verdict.doubts.length === 0 || !engine.takesFeedback) return result;
      acceptable = result;
    }
    // The rules judge the message as a whole, so every segment hears of it.
    problems = verdict.problems;
    pending = segments;
    for (const attempt of attempts.values()) attempt.problems = [...problems, ...verdict.doubts];
  }
  return acceptable ?? { problems };
}

function attemptOf(segment: Segment, results: readonly SegmentResult[], join: Approach['join']): Attempt {
  const failures = results.flatMap((it) => ('problem' in it ? it.problem : []));
  if (failures.length > 0) return { text: '', problems: failures };
  const texts = results.flatMap((it) => ('text' in it ? it.text : []));
  const text = join(texts);
  // Between marks an article may rightly vanish, but not every piece.
  return { text, problems: checkMarks(segment, texts.every((it) => it.trim() === '') ? '' : text) };
}
