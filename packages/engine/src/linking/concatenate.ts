import { Certainty, type Text, textsOf, textValue, type Values, weaker, WILDCARD } from './values.ts';

const MAX_COMBINATIONS = 500;
const ANYTHING = [textValue(WILDCARD, Certainty.maybe)];

/** Every text that a template can produce. */
export function concatenate(parts: readonly Values[]): Text[] {
  const choices = parts.map(choicesOf);
  const texts = combine(choices);
  if (!choices.some(isPassed)) return texts;

  // Callers that were not found may pass other parts, so the fixed text around them stays a pattern.
  const patterns = combine(choices.map((options) => (isPassed(options) ? ANYTHING : options)));
  return [...texts, ...patterns.filter(({ text }) => /[\p{L}\d]/u.test(text))];
}

function isPassed(options: readonly Text[]): boolean {
  return options.some(({ certainty }) => certainty === Certainty.passed);
}

function choicesOf(values: Values): Text[] {
  const texts = textsOf(values);
  for (const value of values) {
    if (value.kind === 'constant' && typeof value.value === 'boolean') return ANYTHING;
  }
  return texts.length > 0 ? texts : ANYTHING;
}

function combine(choices: readonly Text[][]): Text[] {
  let texts = [textValue('')];
  for (const all of choices) {
    const options = texts.length * all.length > MAX_COMBINATIONS ? ANYTHING : all;
    // Two parts that both vary may vary together, so not every combination need occur.
    const floor = texts.length > 1 && options.length > 1 ? Certainty.maybe : Certainty.direct;
    texts = texts.flatMap((head) =>
      options.map((tail) =>
        textValue(
          (head.text + tail.text).replace(WILDCARD + WILDCARD, WILDCARD),
          weaker(floor, weaker(head.certainty, tail.certainty)),
        ),
      ),
    );
  }
  return texts;
}
