import { once } from 'node:events';
import type { Server } from 'node:http';
import { commandLine } from '../instance/installation.ts';
import type { Config } from './config.ts';
import type { ProcessRole } from './processRoles.ts';

function explain(error: NodeJS.ErrnoException, { host, port }: Config, role: ProcessRole): Error {
  const command = commandLine(role === 'all' ? 'start' : role);
  const reason =
    error.code === 'EADDRINUSE'
      ? `Port ${port} is in use. Stop what listens there, or choose another port: PORT=${port + 1} ${command}`
      : `Could not listen on ${host}:${port} (${error.code}). Check HOST and PORT.`;
  return new Error(reason, { cause: error });
}

export async function listen(server: Server, config: Config, role: ProcessRole): Promise<void> {
  await once(server.listen(config.port, config.host), 'listening').catch((error) => {
    throw explain(error, config, role);
  });
}
