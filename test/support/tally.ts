import type { Reporter, TestModule } from 'vitest/node';

/** A reporter for CI, where a skipped test is a missing tool and fails the run. It ends with one plain line. */
export default class Tally implements Reporter {
  onTestRunEnd(modules: readonly TestModule[]) {
    const tests = modules.flatMap((module) => [...module.children.allTests()]);
    const [passed, failed, skipped] = ['passed', 'failed', 'skipped'].map((state) =>
      tests.filter((test) => test.result().state === state),
    );
    for (const test of skipped) console.log(`Skipped, which is not allowed here: ${test.fullName}`);
    if (skipped.length > 0) process.exitCode = 1;
    console.log(`${passed.length} passed, ${failed.length} failed, ${skipped.length} skipped`);
  }
}
