/** A cache never fails a run: what goes wrong in one is a miss. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
