import type { ContentfulStatusCode } from 'hono/utils/http-status';

/** A request that is refused. It is answered as `{ error: { code, message, field } }`, and has changed nothing. */
export class Problem extends Error {
  constructor(
    readonly status: ContentfulStatusCode,
    readonly code: string,
    message: string,
    readonly field?: string,
  ) {
    super(message);
  }

  toJSON(): object {
    return { error: { code: this.code, message: this.message, field: this.field } };
  }
}
