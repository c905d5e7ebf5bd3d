// How compiled code reaches the intrinsic functions.
import { INTRINSICS } from './intrinsics/index.ts';
import type { FunctionContext, FunctionValue } from './intrinsics/intrinsic.ts';
import type { Ratio } from './ratio.ts';
import type { RunUnit } from './run-unit.ts';

export function functionContext(unit: RunUnit, characters: Omit<FunctionContext, 'now' | 'random'>): FunctionContext {
  return { ...characters, now: () => unit.host.now(), random: unit.external('random', () => ({ seed: 0 })) };
}

export function numberFunction(name: string, args: readonly FunctionValue[], context: FunctionContext): Ratio {
  return INTRINSICS[name].run(args, context) as Ratio;
}

export function textFunction(name: string, args: readonly FunctionValue[], context: FunctionContext): Uint8Array {
  return INTRINSICS[name].run(args, context) as Uint8Array;
}

/** The arguments that an ALL subscript stands for. */
export function forAll(count: number, each: (occurrence: number) => FunctionValue[]): FunctionValue[] {
  return Array.from({ length: count }, (_, index) => each(index + 1)).flat();
}
