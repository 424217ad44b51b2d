import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { DoctorReport } from '@localens/engine/report';
import { measure, type Measurement, medianOf } from './measure.ts';
import { generateProject } from './project/generateProject.ts';
import { LOCALES } from './project/languages.ts';
import { printTable } from './table.ts';

const SIZES = [
  { keys: 10_000, files: 200, rounds: 7 },
  { keys: 100_000, files: 2000, rounds: 3 },
];

const DOCTOR = [join(import.meta.dirname, '../packages/cli/dist/localens.js'), 'doctor'];
const PEER = [
  join(import.meta.dirname, 'peers/node_modules/.bin/i18n-check'),
  ...'-l messages -s en -f next-intl -u src'.split(' '),
];
const READ_ONLY = [join(import.meta.dirname, 'readOnly.cjs')];

/** Speed counts only for a run that finds every planted fault, and nothing else. */
function verifyFindings(folder: string, planted: string[]): void {
  const { findings } = JSON.parse(measure([...DOCTOR, '--format', 'json'], folder).stdout) as DoctorReport;
  const found = findings
    .filter(({ severity }) => severity !== 'info')
    .map(({ rule, key, locale, text }) => [rule, key, locale, text].filter(Boolean).join(' '));
  const [foundSet, plantedSet] = [new Set(found), new Set(planted)];
  const wrong = [...found, ...planted].filter((fault) => !foundSet.has(fault) || !plantedSet.has(fault));
  if (wrong.length > 0)
    throw new Error(`doctor missed or invented ${wrong.length} findings, such as ${wrong[0]}`);
}

type Contender = 'doctor' | 'peer' | 'readOnly';

function compareOn({ keys, files, rounds }: (typeof SIZES)[number]): Record<Contender, Measurement> {
  const folder = mkdtempSync(join(tmpdir(), 'localens-bench-'));
  try {
    verifyFindings(folder, generateProject(folder, { keys, files }));
    // In turns, so that a change in the machine's load hits all of them.
    const runs = Array.from({ length: rounds }, (_, round) => {
      console.error(`${keys} keys: round ${round + 1} of ${rounds}`);
      const peer = measure(PEER, folder);
      if (!peer.stdout.includes('unused'))
        throw new Error(`i18n-check did not get to the code:\n${peer.stdout.slice(-1000)}`);
      return { peer, doctor: measure(DOCTOR, folder), readOnly: measure(READ_ONLY, folder) };
    });
    const medianFor = (contender: Contender): Measurement => medianOf(runs.map((run) => run[contender]));
    return { doctor: medianFor('doctor'), peer: medianFor('peer'), readOnly: medianFor('readOnly') };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const show = ({ seconds, megabytes }: Measurement): string =>
  `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;

const HEADINGS = ['Keys × locales × files', '`doctor`', '`i18n-check`', 'Speed', 'Memory', 'Reading only'];
const rows = SIZES.map((size) => {
  const { doctor, peer, readOnly } = compareOn(size);
  const speedOf = ({ seconds }: Measurement): string => `${(peer.seconds / seconds).toFixed(1)}×`;
  return [
    `${size.keys.toLocaleString('en')} × ${LOCALES.length} × ${size.files.toLocaleString('en')}`,
    show(doctor),
    show(peer),
    speedOf(doctor),
    `${(doctor.megabytes / peer.megabytes).toFixed(2)}×`,
    `${readOnly.seconds.toFixed(2)} s, ${speedOf(readOnly)}`,
  ];
});

printTable(HEADINGS, rows);
