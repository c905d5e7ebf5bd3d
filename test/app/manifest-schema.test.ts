import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { readManifest } from '../../app/manifest/index.ts';
import { ROOT } from '../../scripts/project.js';
import { builtCli } from '../support/cli.ts';
import { folderWith } from '../support/folder.ts';

const validate = new Ajv().compile(JSON.parse(readFileSync(join(dirname(builtCli()), 'cobmon.schema.json'), 'utf8')));

const manifests = ['samples', 'templates'].flatMap((folder) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name !== 'common')
    .map((name) => join(folder, name, 'cobmon.yaml')),
);

test.each(manifests)('%s fits the JSON Schema', (path) => {
  validate(parse(readFileSync(join(ROOT, path), 'utf8')));
  expect(validate.errors).toBeNull();
});

function isAccepted(text: string) {
  try {
    return Boolean(readManifest(folderWith({ 'cobmon.yaml': text })));
  } catch {
    return false;
  }
}

test.each([
  [true, 'monitor: TIP, format: Fixed, charset: 037, copybooks: lib, transactions: , files: '],
  [true, 'monitor: tip, users: { ANN: , BOB: { language: f } }, files: { F: { hold: tr, delete: RCB } }'],
  [true, 'monitor: tip, files: { F: { keys: [A, { field: B }], load: { from: f, use: X }, delete: { hex: FF } } }'],
  [true, 'monitor: tds, specialChars: { GS: "E1" }, transactions: { A: { program: A, commitment: Explicit } }'],
  [true, 'monitor: ccp'],
  [true, 'monitor: ccp, ccp: { terminals: { DESK: } }'],
  [true, 'monitor: tcam, terminals: { NORTH: }, files: { F: { qname: Q.SUB, optcd: wu } }'],
  [true, 'monitor: tps, validators: { a: CHECK }, transactions: { CARD: { program: A, followedBy: B } }'],
  [false, 'transactions: { A: B }'],
  [false, 'monitor: cics'],
  [false, 'monitor: tip, transaction: { A: B }'],
  [false, 'monitor: tds, files: { F: { hold: TR } }'],
  [false, 'monitor: tip, files: { F: { hold: ALWAYS } }'],
  [false, 'monitor: tip, files: { F: { keys: [{ position: 0 }] } }'],
  [false, 'monitor: ccp, transactions: { A: { dff: true } }'],
  [false, 'monitor: tps, validators: { z: CHECK }'],
])('the schema and cobmon both say %s to %s', (verdict, keys) => {
  expect([validate(parse(`{ ${keys} }`)), isAccepted(`{ ${keys} }`)]).toEqual([verdict, verdict]);
});
