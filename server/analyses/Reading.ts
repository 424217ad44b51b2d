import type { Stack } from '@localens/engine/stack';
import type { CrawlResult } from '../crawler/types.ts';
import type { Problem } from './problems.ts';

/** How the reading of a website or a repository went. The text itself is in `analysisPages`. */
export interface Reading {
  ending: CrawlResult['ending'];
  failure?: Problem;
  problems: Problem[];
  viaFirecrawl?: boolean;
  repository?: { stack: Stack; branch: string | null; commit: string };
}
