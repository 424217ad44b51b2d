import { z } from 'zod';
import { sendMail } from '../providers/smtp.ts';
import type { CoreServices } from '../services.ts';

const emailSchema = z.object({ to: z.email(), subject: z.string(), text: z.string() });
export type Email = z.infer<typeof emailSchema>;

export async function deliverEmail({ config }: CoreServices, jobId: string, payload: unknown): Promise<void> {
  if (!config.smtp) throw new Error('SMTP_URL is no longer set.');
  await sendMail(config.smtp, { id: jobId, ...emailSchema.parse(payload) });
}
