import { createPathMatcher } from '../discovery/createPathMatcher.ts';
import { isSetupFile } from '../discovery/pathKinds.ts';
import type { Framework } from '../libraries/Framework.ts';
import { packagesOf } from '../libraries/registry.ts';
import type { FileFacts } from '../scanners/facts.ts';
import { SOURCE_EXTENSIONS } from '../scanners/registry.ts';
import { scanFiles } from '../scanners/scanFiles.ts';
import type { FileSource } from '../sources/FileSource.ts';
import { extensionOf } from '../sources/paths.ts';
import { escapeRegExp } from '../text/escapeRegExp.ts';
import type { Repository } from './surveyRepository.ts';

interface AppScanOptions {
  scan: 'all' | 'setup';
  framework: Framework;
  onProgress: (done: number, total: number) => void;
}

/** Scans the app's own code, and those of its neighbours' files that use its library. */
export function scanApp(
  source: FileSource,
  paths: readonly string[],
  app: Repository['apps'][number],
  { scan, framework, onProgress }: AppScanOptions,
): Promise<FileFacts[]> {
  const isIncluded = app.config.include ? createPathMatcher(app.config.include) : () => true;
  const sourcePaths = paths.filter(
    (path) =>
      SOURCE_EXTENSIONS.includes(extensionOf(path)) &&
      app.relationTo(path) !== 'other' &&
      (scan === 'all' ? isIncluded(path) : isSetupFile(path)),
  );
  const packages = packagesOf(app.library ?? 'custom');
  // A home-made translator comes from the package that holds the locale files.
  const origins = packages.length > 0 ? packages : [escapeRegExp(app.home?.name ?? 'i18n'), '[^\'"]*/i18n'];
  const importsLibrary = new RegExp(`from ['"](?:${origins.join('|')})['"/]`);
  const usesLibrary = (text: string): boolean =>
    importsLibrary.test(text) || Boolean(framework.globalUse?.test(text));
  return (framework.scanFiles ?? scanFiles)(source, sourcePaths, {
    accepts: (path, text) => app.relationTo(path) === 'own' || usesLibrary(text),
    onProgress: (done) => onProgress(done, sourcePaths.length),
  });
}
