import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { median } from './measure.ts';
import { PushedProject } from './PushedProject.ts';
import { startPeers } from './startPeers.ts';
import { printTable } from './table.ts';

const ROUNDS = 21;
const ACCEPTED = 'gzip, deflate, br';
const FILES = {
  Manifest: 'manifest.json',
  Namespace: 'de/feature1.json',
  'Whole locale': 'de/translations.json',
};

function requestsPerSecond(url: string): number {
  const output = execFileSync('wrk', [
    '-t1',
    '-c50',
    '-d1s',
    '-H',
    `Accept-Encoding: ${ACCEPTED}`,
    url,
  ]).toString();
  if (/Non-2xx|Socket errors/.test(output)) throw new Error(`Some requests failed:\n${output}`);
  return Number(/Requests\/sec:\s+([\d.]+)/.exec(output)?.[1]);
}

async function compareOn(name: string, url: string): Promise<string[]> {
  const [response] = (await once(
    get(url, { agent: false, headers: { 'accept-encoding': ACCEPTED } }),
    'response',
  )) as [IncomingMessage];
  const body = await buffer(response);
  const sent = Object.entries(response.headers).filter(
    ([header]) => !/^(date|connection|keep-alive)$/.test(header),
  );
  const peers = await startPeers(
    body,
    Object.fromEntries(sent.map(([header, value]) => [header, String(value)])),
  );
  try {
    // In turns, so that a change in the machine's load hits all of them.
    const runs = Array.from({ length: ROUNDS }, (_, round) => {
      console.error(`${name}: round ${round + 1} of ${ROUNDS}`);
      return [url, peers.bare, peers.nginx].map(requestsPerSecond);
    });
    const rateOf = (server: number): string =>
      (Math.round(median(runs.map((run) => run[server] ?? 0)) / 100) * 100).toLocaleString('en');
    const ratioTo = (peer: number): string =>
      `${median(runs.map((run) => (run[0] ?? 0) / (run[peer] ?? 0))).toFixed(2)}×`;
    return [
      `${name}, ${(body.length / 1000).toFixed(1)} kB`,
      ...[0, 1, 2].map(rateOf),
      ...[1, 2].map(ratioTo),
    ];
  } finally {
    await peers.stop();
  }
}

const rows = await PushedProject.with(10_000, async (project) => {
  await project.run('push');
  await project.publish();
  // A process that has drawn pages is slower in Node's own HTTP code, and it is the one that users have.
  for (let visit = 0; visit < 50; visit++) await (await fetch(project.instance.url)).bytes();
  const results: string[][] = [];
  for (const [name, path] of Object.entries(FILES))
    results.push(await compareOn(name, `${project.instance.url}/cdn/acme/web/${path}`));
  return results;
});
printTable(['Requests per second', 'Localens', 'Bare Node', 'nginx', 'To Node', 'To nginx'], rows);
