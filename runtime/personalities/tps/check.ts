// What the manifest's schema cannot see.
import type { Manifest, Personality } from '../../monitor/personality.ts';
import { problemWith, ruleFrom } from './input/rules.ts';
import { entriesOf, fileNumbers } from './manifest.ts';
import type { Keys } from './manifest.ts';
import { isOwnArea } from './worksheet.ts';

type Problems = ReturnType<NonNullable<Personality['check']>>;

export function checkManifest(manifest: Manifest<Keys>, programs: ReadonlySet<string>): Problems {
  return [
    ...missingPrograms(manifest, programs),
    ...badTypes(manifest),
    ...badLinkage(manifest),
    ...badFiles(manifest),
    ...badTerminals(manifest),
    ...badInputSets(manifest),
  ];
}

function missingPrograms({ settings, transactions }: Manifest<Keys>, programs: ReadonlySet<string>): Problems {
  const mentions = [
    ...[...transactions].flatMap(([type, { followedBy }]) =>
      followedBy.map((program) => ({ path: ['transactions', type, 'followedBy'], program })),
    ),
    ...Object.keys(settings.programs).map((program) => ({ path: ['programs', program], program })),
    ...entriesOf(settings.validators).map(([letter, program]) => ({ path: ['validators', letter], program })),
  ];
  return mentions
    .filter(({ program }) => !programs.has(program))
    .map(({ path, program }) => ({ path, message: `There is no program ${program}` }));
}

function* badTypes({ settings: { defaultTransaction }, transactions }: Manifest<Keys>): Generator<Problems[number]> {
  for (const type of transactions.keys()) {
    if (type.length === 3 || type.length === 4) continue;
    yield { path: ['transactions', type], message: `A message type has 3 or 4 characters, unlike ${type}` };
  }
  if (defaultTransaction && !transactions.has(defaultTransaction)) {
    yield { path: ['defaultTransaction'], message: `There is no message type ${defaultTransaction}` };
  }
}

function* badLinkage({ settings: { programs, commonAreas } }: Manifest<Keys>): Generator<Problems[number]> {
  for (const area of Object.keys(commonAreas).filter(isOwnArea)) {
    yield { path: ['commonAreas', area], message: `${area} already means a part of the worksheet` };
  }
  for (const [program, { linkage = [] }] of entriesOf(programs)) {
    for (const [index, area] of linkage.entries()) {
      if (isOwnArea(area) || commonAreas[area]) continue;
      const cure =
        'Give CONTROL, REENTRY, REPLY, TERMINAL, SERIAL, MESSAGE, TCR, LINK1 to LINK99, or one of commonAreas.';
      yield { path: ['programs', program, 'linkage', index], message: `There is no area ${area}`, cure };
    }
  }
}

function* badFiles(manifest: Manifest<Keys>): Generator<Problems[number]> {
  const { files, settings } = manifest;
  const owners = new Map<number, string>();
  for (const [name, entry] of files) {
    if (settings.printWells[name]) yield { path: ['printWells', name], message: `${name} is a file too` };
    if (!('recordLength' in entry)) {
      yield { path: ['files', name], message: `The file ${name} needs a recordLength, or a copybook that gives one` };
    }
  }
  for (const [name, number] of fileNumbers(manifest)) {
    const owner = owners.get(number);
    owners.set(number, name);
    if (owner === undefined) continue;
    yield {
      path: [files.has(name) ? 'files' : 'printWells', name],
      message: `${owner} and ${name} both have the number ${number}`,
      cure: 'Give each its own id. A file that has none is numbered by its place in the list.',
    };
  }
}

function* badTerminals({ settings }: Manifest<Keys>): Generator<Problems[number]> {
  const names = new Set<string>();
  for (const [number, { name }] of entriesOf(settings.terminals)) {
    if (name === undefined) continue;
    if (names.has(name)) yield { path: ['terminals', number, 'name'], message: `Two terminals are named ${name}` };
    names.add(name);
  }
}

function* badInputSets({ settings }: Manifest<Keys>): Generator<Problems[number]> {
  for (const [id, { inputSets }] of entriesOf(settings.formats)) {
    for (const [set, fields] of entriesOf(inputSets)) {
      for (const [index, field] of fields.entries()) {
        const problem = problemWith(ruleFrom(field), settings.validators);
        if (problem) yield { path: ['formats', id, 'inputSets', set, index], message: `This field ${problem}` };
      }
    }
  }
}
