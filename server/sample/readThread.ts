// The entry of the thread that `makeSample` starts. The parsers and word lists leave memory with it.
import { globSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { type DoctorReport, type FileSource, memorySource } from '@localens/engine';
import { studyProject } from '@localens/engine/stack';
import { type AppStrings, readStrings } from '@localens/engine/strings/read';
import { type Candidate, findCandidates } from '@localens/engine/terms';

const TERMS = 8;

export interface Reading {
  report: DoctorReport;
  push: Pick<AppStrings, 'sourceLocale' | 'locales' | 'dialect' | 'keys'>;
  candidates: Candidate[];
}

/** Not as a folder: the .gitignore of whoever installed Localens may rule out all of it. */
function loadApp(folder: string): FileSource {
  const paths = globSync(['*', '{messages,src}/**'], { cwd: folder });
  const files = paths.filter((path) => statSync(join(folder, path)).isFile());
  if (files.length === 0)
    throw new Error(`The sample app is missing from ${folder}. Install Localens again.`);
  return memorySource(Object.fromEntries(files.map((path) => [path, readFileSync(join(folder, path))])));
}

const source = loadApp(workerData);
const { report, documents } = await studyProject(source);
const [app] = await readStrings(source, { usages: { folder: '' } });
if (!report || !app)
  throw new Error(`The sample app in ${workerData} has no messages. Install Localens again.`);
const { sourceLocale, locales, dialect, keys } = app;
const reading: Reading = {
  report,
  push: { sourceLocale, locales, dialect, keys },
  candidates: findCandidates({ documents, locale: sourceLocale, limit: TERMS }),
};
parentPort?.postMessage(reading, []);
