import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const TEMPORARY_FILES = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];

/** One nginx process with these lines as its `http` block, which writes only in `folder`. Returns what stops it. */
export async function runNginx(folder: string, http: string): Promise<() => Promise<void>> {
  const config = join(folder, 'nginx.conf');
  const temporary = TEMPORARY_FILES.map((kind) => `${kind}_temp_path ${folder};`).join(' ');
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    config,
    `daemon off; master_process off; pid ${folder}/pid; events {}\nhttp {\n${temporary}\n${http}\n}`,
  );
  const child = spawn('nginx', ['-e', join(folder, 'error.log'), '-c', config]);
  const exited = once(child, 'exit');
  await once(child, 'spawn');
  return async () => {
    child.kill();
    await exited;
  };
}
