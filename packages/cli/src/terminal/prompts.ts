import * as clack from '@clack/prompts';
import { CliError } from '../CliError.ts';
import { plainText } from './plainText.ts';

export interface Prompts {
  confirm: (message: string) => Promise<boolean>;
  select: (
    message: string,
    options: { value: string; label: string }[],
    initialValue?: string,
  ) => Promise<string>;
  text: (
    message: string,
    initialValue: string,
    validate: (value: string) => string | undefined,
  ) => Promise<string>;
}

// Questions are not results, so they stay off stdout.
const output = process.stderr;

export const terminalPrompts: Prompts = {
  confirm: (message) => answerOf(clack.confirm({ message: plainText(message), output })),
  select(message, values, initialValue) {
    const options = values.map(({ value, label }) => ({ value, label: plainText(label) }));
    return answerOf(
      clack.select({ message: plainText(message), options, initialValue, maxItems: 10, output }),
    );
  },
  text: (message, initialValue, validate) =>
    answerOf(
      clack.text({
        message: plainText(message),
        initialValue,
        validate: (value) => validate(value ?? ''),
        output,
      }),
    ),
};

async function answerOf<Answer>(prompt: Promise<Answer>): Promise<Exclude<Answer, symbol>> {
  const answer = await prompt;
  if (clack.isCancel(answer)) throw new CliError('cancelled', 'Cancelled. Nothing was changed.');
  return answer as Exclude<Answer, symbol>;
}
