import type { Outputs } from '#components/api/trpc.ts';

export type ImportResult = Outputs['exchange']['previewImport'];
export type FileResult = ImportResult['files'][number];
export type LanguageResult = ImportResult['languages'][number];

/** What the project has so far. Without keys, it has no namespace. */
export interface Holdings {
  languages: Outputs['languages']['list'];
  namespaces: string[];
}
