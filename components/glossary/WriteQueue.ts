/** Sends changes in the order in which they were made, while the page already shows them. */
export class WriteQueue {
  private tail: Promise<unknown> = Promise.resolve();
  private waiting = 0;
  /** A change that was made on top of a refused one must not go through. */
  private readonly refusals = new Map<number, unknown>();

  get isIdle(): boolean {
    return this.waiting === 0;
  }

  /** Resolves when all that was added so far has ended. */
  settled(): Promise<unknown> {
    return this.tail;
  }

  add<Result>(termIds: readonly number[], send: () => Promise<Result>): Promise<Result> {
    this.waiting++;
    const result = this.tail.then(async () => {
      try {
        for (const id of termIds) if (this.refusals.has(id)) throw this.refusals.get(id);
        return await send();
      } catch (error) {
        for (const id of termIds) this.refusals.set(id, error);
        throw error;
      } finally {
        if (--this.waiting === 0) this.refusals.clear();
      }
    });
    this.tail = result.catch(() => {});
    return result;
  }
}
