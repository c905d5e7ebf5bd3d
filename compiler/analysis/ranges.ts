// Decides which PERFORM ranges can be JavaScript calls.
//
// A call comes back to its caller or ends the program, and nothing else. So a range is open, and needs return points,
// if control can leave it and come round to perform it again, or can reach the end of a range that is waiting for it.
// A GO TO out of a range to a paragraph that stops the run is neither, and costs nothing.
import type { Block, Procedures, Range } from './procedures.ts';
import { append } from './scope.ts';

type Graph = Map<Range, Range[]>;

export function classifyRanges({ blocks, ranges: byKey }: Procedures): void {
  const ranges = [...byKey.values()];
  const callees: Graph = new Map();
  const endingAt = new Map<number, Range[]>();
  for (const range of ranges) {
    findBody(range, blocks);
    callees.set(range, [...new Set(range.body.flatMap(({ performs }) => [...performs]))]);
    append(endingAt, range.last, range);
  }
  for (const range of ranges) {
    const escapes = range.body.some(({ label }) => label < range.first || label > range.last);
    const passed = range.body.filter(({ label, fallsThrough }) => fallsThrough && label !== range.last);
    range.open ||=
      (escapes && reaches(callees, range, range)) ||
      passed.some(({ label }) => endingAt.get(label)?.some((outer) => reaches(callees, outer, range)));
  }
  spreadToCallers(blocks, ranges);
}

function findBody(range: Range, blocks: readonly Block[]): void {
  const reached = new Set([range.first]);
  for (const label of reached) {
    const block = blocks[label];
    // Running past the last paragraph ends the program.
    if (!block) range.exits = true;
    else {
      range.body.push(block);
      for (const target of block.jumps) reached.add(target);
      if (block.fallsThrough && label !== range.last) reached.add(label + 1);
    }
  }
}

/** Whether running one range can lead to a PERFORM of the other. */
function reaches(callees: Graph, from: Range, to: Range): boolean {
  const seen = new Set(callees.get(from));
  for (const range of seen) {
    if (range === to) return true;
    for (const callee of callees.get(range) ?? []) seen.add(callee);
  }
  return false;
}

/** Whatever is true of a range is true of the blocks that perform it, and so of the ranges that those are in. */
function spreadToCallers(blocks: readonly Block[], ranges: readonly Range[]): void {
  const performers = new Map<Range, Block[]>();
  const holders = new Map<Block, Range[]>();
  for (const block of blocks) for (const range of block.performs) append(performers, range, block);
  for (const range of ranges) for (const block of range.body) append(holders, block, range);
  const spread = (seeds: Range[], mark: (subject: Block | Range) => void): Range[] => {
    const found = new Set(seeds);
    const marked = new Set<Block>();
    for (const range of found) {
      mark(range);
      for (const block of (performers.get(range) ?? []).filter((each) => !marked.has(each))) {
        marked.add(block);
        mark(block);
        for (const holder of holders.get(block) ?? []) found.add(holder);
      }
    }
    return [...found];
  };
  const waits = (subject: Block | Range): void => void (subject.waits = true);
  for (const range of spread(
    ranges.filter(({ open }) => open),
    waits,
  ))
    range.open = true;
  spread(
    ranges.filter(({ body }) => body.some((block) => block.waits)),
    waits,
  );
  spread(
    ranges.filter((range) => range.exits || range.body.some((block) => block.exits)),
    (subject) => void (subject.exits = true),
  );
}
