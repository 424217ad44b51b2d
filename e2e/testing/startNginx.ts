import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './instance.ts';
import { runNginx } from './runNginx.ts';

const shipped = (name: string) => readFileSync(join(ROOT, 'deploy', name), 'utf8');

/** Runs the configuration in `deploy/`, with nothing changed but its ports and its log's path. */
export function startNginx({ folder, url, upstreams }) {
  const hosts = upstreams.map((upstream) => new URL(upstream).host);
  const upstream = shipped('upstream.conf').replaceAll(/(?<=server )[\d.]+:\d+/g, () => hosts.shift());
  const server = shipped('nginx.conf')
    .replace('listen 80;', `listen ${new URL(url).host};`)
    .replace('/var/log/nginx', folder);
  return runNginx(folder, `${upstream}\n${server}`);
}
