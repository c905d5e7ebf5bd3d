// The manifest's JSON Schema, for editors. The build writes it from the schemas that check a manifest.
import { z } from 'zod';
import type { Personality } from '../../runtime/monitor/personality.ts';
import { PERSONALITIES } from '../personalities.ts';
import { manifestSchema } from './schema.ts';

type Json = z.core.JSONSchema.BaseSchema;

const SAMPLE = 'sample';

/** Draft 7, which every editor reads. It is never stricter than `cobmon check`, which also sees programs and files. */
export function manifestJsonSchema(): Json {
  const names = PERSONALITIES.map(({ name }) => name);
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'cobmon.yaml',
    type: 'object',
    required: ['monitor'],
    properties: { monitor: { description: 'Whose interfaces the programs use.', ...inAnyCase(names) } },
    allOf: PERSONALITIES.map((personality) => ({
      if: { required: ['monitor'], properties: { monitor: inAnyCase([personality.name]) } },
      then: keysOf(personality),
    })),
  };
}

function keysOf({ keys }: Personality): Json {
  const json: Json = z.toJSONSchema(manifestSchema(keys), {
    target: 'draft-7',
    io: 'input',
    override: ({ zodSchema, jsonSchema }) => loosen(zodSchema as unknown as z.ZodType, jsonSchema),
  });
  delete json.$schema;
  return json;
}

/** Adds what zod accepts and leaves out of its JSON Schema. */
function loosen(schema: z.ZodType, json: Json): void {
  if (schema instanceof z.ZodObject && json.required)
    json.required = json.required.filter((key) => !schema.shape[key].safeParse(undefined).success);
  if (schema instanceof z.ZodString && json.pattern && ignoresCase(schema)) json.pattern = bothCases(json.pattern);
  if (!(schema instanceof z.ZodPipe && schema.in instanceof z.ZodTransform)) return;
  const { description, ...whole } = json;
  const others = shorthandsOf(schema.in, whole);
  if (others.length === 0) return;
  for (const key of Object.keys(whole)) Reflect.deleteProperty(json, key);
  Object.assign(json, { description, anyOf: [whole, ...others] });
}

/** A preprocessor is a function, so the only way to learn what it takes is to try it. */
function shorthandsOf(preprocessor: z.ZodType, whole: Json): Json[] {
  if (whole.enum) return [{ type: 'string', pattern: patternOf(whole.enum.map(String)) }];
  const [fromText, fromNothing] = [SAMPLE, null].map((value) => preprocessor.parse(value));
  if (Array.isArray(fromText)) return [whole.items as Json];
  if (typeof fromText === 'object') return Object.keys(fromText ?? {}).map((key) => whole.properties?.[key] as Json);
  if (whole.type === 'string') return [{ type: 'string' }];
  return fromNothing === null ? [] : [{ type: 'null' }];
}

function inAnyCase(words: string[]): Json {
  return { anyOf: [{ enum: words }, { type: 'string', pattern: patternOf(words) }] };
}

function patternOf(words: readonly string[]): string {
  return bothCases(`^(${words.join('|')})$`);
}

function ignoresCase({ def }: z.ZodString): boolean {
  return (def.checks ?? []).some((check) => (check._zod.def as { pattern?: RegExp }).pattern?.ignoreCase);
}

/** A JSON Schema's pattern has no flags. */
function bothCases(pattern: string): string {
  const both = (text: string): string => text.toLowerCase() + text.toUpperCase();
  return pattern.replace(/\\.|\[[^\]]*\]|[a-z]/gi, (part) => {
    if (part.startsWith('[')) return part.replace(/\\.|([a-z](?:-[a-z])?)/gi, (all, run) => (run ? both(run) : all));
    return part.startsWith('\\') ? part : `[${both(part)}]`;
  });
}
