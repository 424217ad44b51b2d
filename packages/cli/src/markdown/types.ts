export interface MarkdownOptions {
  root: string;
  markdownPath: string;
  sourceLocale: string;
  targetLocales: readonly string[];
}

export interface MarkdownNotice {
  code:
    | 'unreadable'
    | 'adopted'
    | 'unaligned'
    | 'orphaned'
    | 'refused'
    | 'outdated'
    | 'displaced'
    | 'spared'
    | 'file_changed'
    | 'cache_recovered';
  level: 'error' | 'warning' | 'info';
  /** From the project's root. */
  path: string;
  line?: number | undefined;
  message: string;
}
