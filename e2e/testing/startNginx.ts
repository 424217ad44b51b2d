import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './instance.ts';

const shipped = (name: string) => readFileSync(join(ROOT, 'deploy', name), 'utf8');

/** Runs the configuration in `deploy/`, with nothing changed but its ports and its log's path. */
export async function startNginx({ folder, url, upstreams }) {
  const hosts = upstreams.map((upstream) => new URL(upstream).host);
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${folder};`,
  );
  mkdirSync(folder);
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid ${folder}/pid; events {}
    http {
      ${temporary.join(' ')}
      ${shipped('upstream.conf').replaceAll(/(?<=server )[\d.]+:\d+/g, () => hosts.shift())}
      ${shipped('nginx.conf')
        .replace('listen 80;', `listen ${new URL(url).host};`)
        .replace('/var/log/nginx', folder)}
    }`,
  );
  const child = spawn('nginx', ['-e', join(folder, 'error.log'), '-c', join(folder, 'nginx.conf')]);
  await once(child, 'spawn');
  return async () => {
    child.kill();
    await once(child, 'exit');
  };
}
