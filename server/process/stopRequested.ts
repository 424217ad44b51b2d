const PARENT_CHECK_MILLISECONDS = 200;

/**
 * Resolves on a signal to stop, or when the npm script that started us has gone: npm cannot pass on
 * a `kill -9`, and a server left behind would hold the port against the next start.
 */
export function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGHUP', 'SIGINT', 'SIGTERM']) process.on(signal, () => resolve());
    // Whoever read our output may have gone first; that must not cut the shutdown short.
    for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
    if (!process.env.npm_lifecycle_event) return;
    const parent = process.ppid;
    setInterval(() => process.ppid !== parent && resolve(), PARENT_CHECK_MILLISECONDS).unref();
  });
}
