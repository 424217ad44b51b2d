/** After a failure no more work starts. What is under way is waited for, as it has been paid for. */
export async function inParallel<Input>(
  inputs: readonly Input[],
  limit: number,
  work: (input: Input) => Promise<void>,
): Promise<void> {
  const queue = inputs.values();
  const failures: unknown[] = [];
  async function drain(): Promise<void> {
    for (const input of queue) {
      if (failures.length > 0) return;
      await work(input).catch((error: unknown) => failures.push(error));
    }
  }
  await Promise.all(Array.from({ length: limit }, drain));
  if (failures.length > 0) throw failures[0];
}
