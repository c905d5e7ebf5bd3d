import type { Personality } from '../../runtime/monitor/personality.ts';
import type { ScreenDefinition } from '../../runtime/screen/definition.ts';
import type { BuiltSource } from '../build/builder.ts';
import { codeLines } from '../build/members.ts';
import type { Use } from './missing.ts';

/** A screen is chosen as the program runs, so this finds only those that a program names in the usual way. */
export function missingScreens(
  sources: readonly BuiltSource[],
  screens: readonly ScreenDefinition[],
  personality: Personality | undefined,
  encoding: string | undefined,
): Use[] {
  const pattern = personality?.screenMention;
  if (!pattern) return [];
  const known = new Set(screens.map(({ name }) => name));
  const mentionsIn = ({ path }: BuiltSource): Use[] =>
    codeLines(path, encoding).flatMap((text, index) => {
      const name = pattern.exec(text)?.[1].toUpperCase();
      return name === undefined || known.has(name) ? [] : [{ name, file: path, line: index + 1 }];
    });
  return sources.filter(({ programs }) => programs.length > 0).flatMap(mentionsIn);
}
