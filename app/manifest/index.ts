import { z } from 'zod';
import type { DialectName } from '../../compiler/dialects.ts';
import { decodeSource } from '../../compiler/source/decode.ts';
import type { Manifest, Personality } from '../../runtime/monitor/personality.ts';
import { readInput, statOf } from '../build/files.ts';
import { Refusal } from '../errors.ts';
import { PERSONALITIES } from '../personalities.ts';
import { ManifestDocument } from './document.ts';
import { findManifest } from './find.ts';
import { checkAgainst } from './issues.ts';
import { anyCase, manifestSchema } from './schema.ts';
import type { CoreSettings, FileEntry } from './schema.ts';

/** A manifest that fits its schema. Its files are as they were written: `resolveFiles` reads their copybooks. */
export interface CheckedManifest {
  folder: string;
  document: ManifestDocument;
  personality: Personality;
  dialect: DialectName;
  core: CoreSettings;
  manifest: Manifest & { files: Map<string, FileEntry> };
}

/** Throws a Refusal, which is a BuildFailure if the manifest is there but wrong. */
export function readManifest(folder: string): CheckedManifest {
  const document = new ManifestDocument(decodeSource(readInput(manifestPath(folder))));
  const personality = personalityOf(document);
  const { transactions, files, ...settings } = parse(document, manifestSchema(personality.keys));
  return {
    folder,
    document,
    personality,
    dialect: personality.name as DialectName,
    core: settings,
    manifest: {
      settings: withOwnTimeLimit(settings, document.value as object),
      transactions: byUpperCaseName(document, 'transactions', transactions),
      files: byUpperCaseName(document, 'files', files),
    },
  };
}

/** Some monitors had a name of their own for the time limit. Either name sets it. */
function withOwnTimeLimit(settings: CoreSettings, written: object): CoreSettings {
  const own = ['maxTime', 'tprTimeLimit'].find((key) => key in settings && !(key in written));
  return own && 'timeLimit' in written ? { ...settings, [own]: settings.timeLimit } : settings;
}

function manifestPath(folder: string): string {
  const path = findManifest(folder);
  if (path) return path;
  const found = statOf(folder);
  if (!found) throw new Refusal(`There is no folder ${folder}.`);
  if (!found.isDirectory()) throw new Refusal(`${folder} is a file. An application is a folder with a cobmon.yaml.`);
  throw new Refusal(`${folder} is not an application: it has no cobmon.yaml.`);
}

function personalityOf(document: ManifestDocument): Personality {
  const names = PERSONALITIES.map(({ name }) => name);
  const written = document.value ?? {};
  if (typeof written === 'object' && !('monitor' in written)) {
    const slip = Object.keys(written).find((key) => /^mon/i.test(key));
    const cure = slip
      ? 'Did you mean monitor?'
      : `Add a line such as "monitor: tip". The choices are ${names.join(', ')}.`;
    const message = 'The manifest does not say which monitor the programs were written for';
    throw document.failure([{ path: [slip ?? ''], atKey: true, code: 'manifest-missing-key', message, cure }]);
  }
  const { monitor } = parse(document, z.object({ monitor: anyCase(names) }));
  return PERSONALITIES[names.indexOf(monitor)];
}

function parse<Value>(document: ManifestDocument, schema: z.ZodType<Value>): Value {
  const outcome = checkAgainst(schema, document.value);
  if ('problems' in outcome) throw document.failure(outcome.problems);
  return outcome.data;
}

function byUpperCaseName<Entry>(
  document: ManifestDocument,
  key: string,
  entries: Record<string, Entry>,
): Map<string, Entry> {
  const byName = new Map<string, Entry>();
  for (const [written, entry] of Object.entries(entries)) {
    const name = written.toUpperCase();
    if (byName.has(name)) {
      const message = `${name} is given twice; letter case does not tell names apart`;
      throw document.failure([{ path: [key, written], atKey: true, message }]);
    }
    byName.set(name, entry);
  }
  return byName;
}
