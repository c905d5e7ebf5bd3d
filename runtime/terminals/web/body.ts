import type { Context } from 'hono';
import type { z } from 'zod';
import { MAX_MESSAGE_BYTES } from '../limits.ts';
import { Problem } from './problem.ts';

/** A request's JSON, where no body at all counts as `{}`. Throws Problem. */
export async function bodyOf<Schema extends z.ZodType>(context: Context, schema: Schema): Promise<z.output<Schema>> {
  const result = schema.safeParse(parse(await textOf(context)));
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new Problem(400, 'request', `${path.join('.') || 'body'}: ${message}.`);
}

async function textOf({ req }: Context): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of req.raw.body?.values({ preventCancel: true }) ?? []) {
    size += chunk.length;
    if (size > MAX_MESSAGE_BYTES) throw new Problem(413, 'too-large', `A body may have ${MAX_MESSAGE_BYTES} bytes.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text.trim() || '{}');
  } catch {
    throw new Problem(400, 'request', 'The body is not JSON.');
  }
}
