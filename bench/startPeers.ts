import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '#db/embedded/freePort.ts';
import { runNginx } from '../e2e/testing/runNginx.ts';

export interface Peers {
  bare: string;
  nginx: string;
  stop(): Promise<void>;
}

/** A bare Node server and nginx, each with one process, sending this body with these headers. */
export async function startPeers(body: Buffer, headers: Record<string, string>): Promise<Peers> {
  const folder = mkdtempSync(join(tmpdir(), 'localens-bench-'));
  const [file, barePort, nginxPort] = [join(folder, 'body'), await freePort(), await freePort()];
  writeFileSync(file, body);
  const added = Object.entries(headers).filter(([name]) => !/^content-(length|type)$/.test(name));
  const stopNginx = await runNginx(
    folder,
    `access_log off; sendfile on; tcp_nopush on; keepalive_requests 10000000; open_file_cache max=10; etag off;
    default_type '${headers['content-type']}'; ${added.map(([name, value]) => `add_header ${name} '${value}';`).join(' ')}
    server { listen 127.0.0.1:${nginxPort}; root ${folder}; }`,
  );
  const bare = spawn(process.execPath, [
    join(import.meta.dirname, 'bareServer.cjs'),
    String(barePort),
    file,
    JSON.stringify(headers),
  ]);
  await sleep(1000);
  return {
    bare: `http://127.0.0.1:${barePort}/body`,
    nginx: `http://127.0.0.1:${nginxPort}/body`,
    stop: async () => {
      bare.kill();
      await stopNginx();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
