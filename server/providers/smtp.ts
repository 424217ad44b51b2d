import { createTransport } from 'nodemailer';

interface OutgoingMail {
  /** Stays the same across retries, so that mail programs show a repeated delivery once. */
  id: string;
  to: string;
  subject: string;
  text: string;
  html?: string;
  /** A prepared value is written as it is, so it must hold nothing that a user typed. */
  headers?: Record<string, string | { prepared: true; value: string }>;
}

const TIMEOUT_MILLISECONDS = 20_000;

export async function sendMail(
  smtp: { url: string; from: string },
  { id, ...mail }: OutgoingMail,
): Promise<void> {
  const transport = createTransport({
    url: smtp.url,
    connectionTimeout: TIMEOUT_MILLISECONDS,
    greetingTimeout: TIMEOUT_MILLISECONDS,
    socketTimeout: TIMEOUT_MILLISECONDS,
  });
  try {
    await transport.sendMail({ ...mail, from: smtp.from, messageId: `<${id}@localens>` });
  } finally {
    transport.close();
  }
}
