import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import PostalMime, { type Email } from 'postal-mime';
import { SMTPServer } from 'smtp-server';

/** A real SMTP server on loopback, which turns away its first `refusals` messages. Set `stall` to delay its answer. */
export async function startMailServer({ refusals = 0 } = {}) {
  const inbox: Email[] = [];
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onData: async (stream, _session, done) => {
      const raw = await buffer(stream);
      await mail.stall();
      if (refusals-- > 0) return done(Object.assign(new Error('Try again later'), { responseCode: 451 }));
      inbox.push(await PostalMime.parse(raw));
      return done();
    },
  });
  // A client that is killed resets its connection.
  server.on('error', () => {});
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const mail = {
    url: `smtp://127.0.0.1:${server.server.address().port}`,
    inbox,
    stall: async () => {},
    stop: () => new Promise((resolve) => server.close(resolve)),
  };
  return mail;
}
