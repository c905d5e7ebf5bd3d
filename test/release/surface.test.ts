// surface.txt lists what users may rely on. A line may be added to it, and is never changed or removed.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import * as main from '../../app/index.ts';
import { manifestJsonSchema } from '../../app/manifest/json-schema.ts';
import { TestApplication } from '../../app/testing/application.ts';
import { TestFile } from '../../app/testing/file.ts';
import * as testing from '../../app/testing/index.ts';
import { TestTerminal } from '../../app/testing/terminal.ts';
import { COMMANDS } from '../../cli/commands.ts';
import * as runtime from '../../runtime/cobol/index.ts';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

const membersOf = ({ name, prototype }) =>
  Object.getOwnPropertyNames(prototype)
    .filter((member) => member !== 'constructor')
    .map((member) => `${name}.${member}`);

function usagesOf(command, parents = []) {
  const path = [...parents, command.name()];
  const operands = command.registeredArguments.map((each) => (each.required ? `<${each.name()}>` : `[${each.name()}]`));
  return [
    [...path, ...operands].join(' '),
    ...command.options.map(({ flags }) => [...path, flags].join(' ')),
    ...command.commands.flatMap((each) => usagesOf(each, path)),
  ];
}

function keysOf(schema, path) {
  if (typeof schema !== 'object') return [];
  const named = Object.entries(schema.properties ?? {});
  return [
    ...named.flatMap(([key, each]) => [`${path}.${key}`, ...keysOf(each, `${path}.${key}`)]),
    ...[schema.additionalProperties, schema.items].flatMap((each) => keysOf(each, `${path}.*`)),
    ...[schema.anyOf, schema.oneOf, schema.allOf].flat().flatMap((each) => keysOf(each, path)),
  ];
}

const SURFACE = {
  package: () => Object.keys(JSON.parse(read('../../package.json')).exports),
  cobmon: () => Object.keys(main),
  testing: () => [...Object.keys(testing), ...[TestApplication, TestTerminal, TestFile].flatMap(membersOf)],
  runtime: () => Object.keys(runtime),
  command: async () => {
    const files = await Promise.all(Object.values(COMMANDS).map((load) => load()));
    return files.flatMap(({ command }) => usagesOf(command()));
  },
  manifest: () =>
    manifestJsonSchema().allOf.flatMap((each) => keysOf(each.then, each.if.properties.monitor.anyOf[0].enum[0])),
  route: () =>
    Object.entries(parse(read('../../docs/openapi.yaml')).paths).flatMap(([path, methods]) =>
      Object.keys(methods)
        .filter((method) => method !== 'parameters')
        .map((method) => `${method.toUpperCase()} ${path}`),
    ),
};

test.each(Object.keys(SURFACE))('the public surface: %s', async (kind) => {
  const pinned = read('surface.txt')
    .split(/\r?\n/)
    .filter((line) => line.startsWith(`${kind} `));
  const found = new Set((await SURFACE[kind]()).map((name) => `${kind} ${name}`));
  expect([...found].sort()).toEqual(pinned.sort());
});
