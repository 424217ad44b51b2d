import type { AppStrings } from '@localens/engine/strings/read';

/** An app's locale files, with the files that they import. */
export function pathsReadBy({ opened }: AppStrings): string[] {
  return opened.catalog.files
    .flatMap((file) => file.mergedFrom ?? file)
    .flatMap(({ path, imports }) => [path, ...(imports?.keys() ?? [])]);
}
