// Some programs leave a result for the operator to look at. Where they also say what must be seen, it is checked here.
import type { CodePage } from '../../runtime/cobol/code-page.ts';

interface Evidence {
  report: string;
  displayed: string;
  page: CodePage;
}

/** Each gives a verdict for every assertion that its program leaves to inspection. */
export const INSPECTIONS: Record<string, (evidence: Evidence) => boolean[]> = {
  NC107A: figurativeConstants,
  NC113M: marginTestsInOrder,
  NC121M: displayedAsPrinted,
  NC135A: tableInOrder,
  NC220M: displayedAsPrinted,
};

function figurativeConstants({ report, page }: Evidence) {
  const shown = {
    ZERO: ` ${'0'.repeat(18)} `,
    SPACE: ' '.repeat(20),
    QUOTE: '"'.repeat(20),
    'HIGH-VALUE': page.characters[255].repeat(20),
    'LOW-VALUE': page.characters[0].repeat(20),
  };
  return Object.entries(shown).map(([name, value]) => report.includes(`***        ${value}     ${name} `));
}

function marginTestsInOrder({ report }: Evidence) {
  const numbers = [...report.matchAll(/MAR-TEST-(\d+)/g)].map(([, number]) => Number(number));
  return numbers.map((number, index) => number === index + 1);
}

function displayedAsPrinted({ report, displayed }: Evidence) {
  const lines = displayed.split('\n').filter((line) => line.trim());
  return [...report.matchAll(/INFORMATION \*\*\* +(\S+)/g)].map(([, expected], index) => lines[index] === expected);
}

function tableInOrder({ report }: Evidence) {
  const numbers = (report.match(/^ {3}\d{3}(?: {2}\d{3}){19}/gm) ?? []).flatMap((line) => line.trim().split(/ +/));
  return [numbers.length === 300 && numbers.every((number, index) => Number(number) === index + 1)];
}
