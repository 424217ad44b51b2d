const SIGNALS = /** @type {const} */ (['SIGHUP', 'SIGINT', 'SIGTERM']);
const PARENT_CHECK_MILLISECONDS = 200;
const firstParent = process.ppid;

/**
 * Calls `stop` once, on a signal or when npm has gone: it cannot pass on a `kill -9`.
 * @param {() => unknown} stop
 * @returns {() => boolean} stops listening, and tells whether `stop` was called
 */
export function onStop(stop) {
  let stopped = false;
  const stopOnce = () => {
    if (!stopped) stop();
    stopped = true;
  };
  for (const signal of SIGNALS) process.on(signal, stopOnce);
  const timer = setInterval(() => process.ppid !== firstParent && stopOnce(), PARENT_CHECK_MILLISECONDS);
  return () => {
    clearInterval(timer);
    for (const signal of SIGNALS) process.off(signal, stopOnce);
    return stopped;
  };
}
