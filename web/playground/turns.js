/**
 * Wraps `work` so that it never runs twice at once. Calls that come while it runs are made up for
 * by one more run.
 * @param {() => Promise<void>} work
 */
export function inTurns(work) {
  let isRunning = false;
  let isWanted = false;
  return async () => {
    isWanted = true;
    while (isWanted && !isRunning) {
      [isWanted, isRunning] = [false, true];
      await work().catch(console.error);
      isRunning = false;
    }
  };
}
