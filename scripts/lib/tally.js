// A tally is `{ passed, failed }`: a count of tests and checks.

export const ONE_PASS = { passed: 1, failed: 0 };
export const ONE_FAILURE = { passed: 0, failed: 1 };

export function addTallies(tallies) {
  return {
    passed: tallies.reduce((sum, tally) => sum + tally.passed, 0),
    failed: tallies.reduce((sum, tally) => sum + tally.failed, 0),
  };
}

/** Counts jest's JSON results. A file that did not load counts as one failure. */
export function tallyJestResults(results, exitedCleanly) {
  const failed = results.numFailedTests + results.numRuntimeErrorTestSuites;
  // Jest can also fail with no test to blame, as when it finds none.
  return { passed: results.numPassedTests, failed: exitedCleanly ? failed : Math.max(failed, 1) };
}

/** Runs a step that returns a tally. One that throws is reported and counts as one failure. */
export async function tallyStep(step) {
  try {
    return await step();
  } catch (error) {
    console.error(`error: ${error.message}`);
    return ONE_FAILURE;
  }
}

/** Runs a script's body, and prints its tally as the last line whatever happens. */
export async function runTalliedScript(body) {
  const { passed, failed } = await tallyStep(body);
  console.log(`${passed} passed, ${failed} failed`);
  if (failed > 0) process.exitCode = 1;
}
