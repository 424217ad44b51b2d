import type { TiedApp } from '@localens/engine';
import { identityOf, type LocalKey } from '@localens/engine/strings';
import { type PushResult, namespaceField, pathField, textField } from '@localens/engine/strings/protocol';
import { type KeyComparison, readApp } from '@localens/engine/strings/read';
import type { Remote } from '../connection/connectRemote.ts';
import type { Environment } from '../context.ts';
import { folderInRepository } from '../git/folderInRepository.ts';
import type { LocalProject } from '../openProject.ts';
import type { Progress } from '../terminal/progress.ts';
import { Bases } from '../transfer/Bases.ts';
import { uploadKeys } from '../transfer/uploadKeys.ts';

interface Missing {
  project: LocalProject;
  tied: TiedApp;
  missing: KeyComparison['missing'];
  dryRun: boolean;
}

/** Creates the keys that the server lacks. One without a text anywhere gets its name, which is what the app shows. */
export async function pushMissing(
  remote: Remote,
  { project, tied, missing, dryRun }: Missing,
  { env, progress }: { env: Environment; progress: Progress },
): Promise<PushResult> {
  const usages = { folder: (await folderInRepository(project.root, env)) ?? '' };
  const { keys, sourceLocale, dialect } = await readApp(project.source, tied, { usages });
  const wanted = new Set(missing.map(({ address }) => identityOf(address)));
  const inCode = missing
    .filter(({ isInFiles }) => !isInFiles)
    .flatMap(({ address, value, file, line }): LocalKey | [] => {
      const text = value ?? address.path.join('.');
      const checks = [
        namespaceField.safeParse(address.namespace),
        pathField.safeParse(address.path),
        textField.safeParse(text),
      ];
      const context =
        file && line ? { usages: [{ file: [usages.folder, file].filter(Boolean).join('/'), line }] } : {};
      return checks.every(({ success }) => success)
        ? { ...address, texts: { [sourceLocale]: text }, context }
        : [];
    });
  const upload = {
    sourceLocale,
    locales: [sourceLocale],
    dialect,
    keys: [...keys.filter((key) => wanted.has(identityOf(key))), ...inCode],
    dryRun,
    force: false,
  };
  return uploadKeys(remote, upload, { bases: new Bases(), progress });
}
