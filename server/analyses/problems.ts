import { createTranslator } from 'next-intl';
import { z } from 'zod';
import messages from '#messages/en/analyses.json' with { type: 'json' };

/** Taken from the messages, so that a reason which no page could explain does not type-check. */
export type Reason = keyof typeof messages.analyses.reasons;

export const problemSchema = z.object({
  reason: z.enum(Object.keys(messages.analyses.reasons) as Reason[]),
  url: z.string(),
  detail: z.string(),
});
export type Problem = z.infer<typeof problemSchema>;

/** Its cause and its remedy in English, for the REST API. */
export function explainProblem(problem: Problem): Problem & { message: string } {
  const t = createTranslator({ locale: 'en', messages, namespace: 'analyses.reasons' });
  return { ...problem, message: `${t(`${problem.reason}.cause`)} ${t(`${problem.reason}.remedy`)}` };
}
