// Reads the report that a test program prints.

export interface Totals {
  passed: number;
  failed: number;
  deleted: number;
  inspect: number;
}

export function noTotals(): Totals {
  return { passed: 0, failed: 0, deleted: 0, inspect: 0 };
}

export function addTotals(sum: Totals, more: Totals) {
  for (const key of ['passed', 'failed', 'deleted', 'inspect'] as const) sum[key] += more[key];
}

/** Nothing, if the report does not end with its totals. */
export function readTotals(report: string): Totals | undefined {
  const sum = (pattern: RegExp) => [...report.matchAll(pattern)].reduce((total, [, count]) => total + Number(count), 0);
  // The Communication module's programs count only their errors, so their passes are counted here.
  if (/ERRORS ENCOUNTERED/.test(report) && /END OF TEST- +CM/.test(report)) {
    const passed = report.match(/^.{20}PASS /gm)?.length ?? 0;
    return { passed, failed: sum(/(\d+) ERRORS ENCOUNTERED/g), deleted: sum(/(\d+) TESTS DELETED/g), inspect: 0 };
  }
  if (!/TESTS WERE EXECUTED|TESTS REQUIRE VISUAL/.test(report)) return undefined;
  return {
    passed: sum(/(\d+) +OF +\d+ +TESTS WERE/g),
    failed: sum(/(\d+) +TEST\(S\) FAILED/g),
    deleted: sum(/(\d+) +TEST\(S\) DELETED/g),
    inspect: sum(/(\d+) +(?:TEST\(S\) REQUIRE|TESTS REQUIRE VISUAL)/g),
  };
}

/** The line of each failed assertion, with the values computed and expected. */
export function failureLines(report: string) {
  const lines = report.split(/[\n\f]/).filter((line) => /FAIL\*|COMPUTED *=|CORRECT *=/.test(line));
  const first = lines.findIndex((line) => line.includes('FAIL*'));
  return first < 0
    ? []
    : lines.slice(first).map((line) =>
        line
          .replace(/\p{Cc}/gu, '?')
          .trim()
          .replace(/ {3,}/g, '  '),
      );
}
