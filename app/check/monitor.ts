import { builtInCopybooks } from '../build/copybooks.ts';
import type { DialectName } from '../../compiler/dialects.ts';
import { PERSONALITIES } from '../personalities.ts';
import type { CheckReport } from './index.ts';

/** The monitor that would supply the most of what is missing, if any would supply some. */
export function likelyMonitor({ copybooks, programs }: CheckReport['missing']): string | undefined {
  const scores = PERSONALITIES.map(({ name, entryPoints }) => {
    const supplied = new Set([...entryPoints, ...builtInCopybooks(name as DialectName).names()]);
    return { name, score: [...copybooks, ...programs].filter((each) => supplied.has(each.name)).length };
  });
  return scores.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)[0]?.name;
}
