/** Stops waiting for work that cannot be stopped, such as a query on a connection that has gone quiet. */
export async function withinSeconds<Result>(
  seconds: number,
  work: PromiseLike<Result> | Result,
): Promise<Result> {
  const deadline = Promise.withResolvers<never>();
  const timer = setTimeout(() => deadline.reject(new Error(`a step took over ${seconds} s`)), seconds * 1000);
  try {
    return await Promise.race([work, deadline.promise]);
  } finally {
    clearTimeout(timer);
  }
}
