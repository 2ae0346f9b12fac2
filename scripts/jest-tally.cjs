/** Ends a run with one plain line of totals, for CI logs. */
module.exports = class Tally {
  onRunComplete(_contexts, results) {
    const failed = results.numFailedTests + results.numRuntimeErrorTestSuites;
    process.once('exit', () => {
      console.log(
        `${results.numPassedTests} passed, ${failed} failed, ${results.numPendingTests} skipped`,
      );
    });
  }
};
