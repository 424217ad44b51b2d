import type { Config } from '../process/config.ts';
import { openPostgres } from '../process/openPostgres.ts';
import type { Progress } from './Progress.ts';

export async function withPostgres<Result>(
  config: Config,
  { onProgress }: Progress,
  work: (url: string) => Promise<Result>,
): Promise<Result> {
  const { url, release } = await openPostgres(config, onProgress);
  try {
    return await work(url);
  } finally {
    await release();
  }
}
