import type { Clock } from '../../runtime/monitor/clock.ts';

const MAX_INLINE_LENGTH = 80;

/** The text of a recorded test. Real time between steps becomes virtual time, to the second. */
export class Script {
  private readonly steps: string[] = [];
  private readonly counts = new Map<string, number>();
  private readonly secrets = new Set<string>();
  private readonly startSeconds: number;
  private seconds: number;

  constructor(
    /** The application's folder, as a URL relative to the test. */
    private readonly folder: string,
    private readonly clock: Clock,
    private readonly save: (test: string) => void,
  ) {
    this.seconds = this.startSeconds = Math.floor(clock.now() / 1000);
    save(this.text());
  }

  /** An empty first step starts a paragraph. */
  add(...steps: string[]): void {
    if (steps.length === 0) return;
    const seconds = Math.floor(this.clock.now() / 1000) - this.seconds;
    this.seconds += Math.max(0, seconds);
    const wait = seconds > 0 ? [`await app.clock.advance({ seconds: ${seconds} });`] : [];
    this.steps.push(...steps.toSpliced(steps[0] === '' ? 1 : 0, 0, ...wait));
    this.save(this.text());
  }

  newVariable(stem: string): string {
    const count = (this.counts.get(stem) ?? 0) + 1;
    this.counts.set(stem, count);
    return count > 1 ? `${stem}${count}` : stem;
  }

  /** An expression that stands for what was typed in a hidden field. */
  secret(field = 'reply'): string {
    const variable = `COBMON_SECRET_${field.toUpperCase().replace(/[^A-Z0-9]+/g, '_')}`;
    this.secrets.add(variable);
    return `process.env.${variable} ?? ''`;
  }

  private text(): string {
    const start = new Date(this.startSeconds * 1000);
    const local = new Date(start.getTime() - start.getTimezoneOffset() * 60_000).toISOString().slice(0, 19);
    const body = [
      `const app = await startApplication(new URL(${source(this.folder)}, import.meta.url), { now: '${local}' });`,
      ...this.steps,
    ];
    return [
      "import { startApplication } from 'cobmon/testing';",
      "import { expect, test } from 'vitest';",
      '',
      ...(this.secrets.size > 0
        ? [`// What was typed in hidden fields comes from ${[...this.secrets].join(', ')}.`]
        : []),
      "test('a recorded dialogue', { timeout: 60_000 }, async () => {",
      body.join('\n').replace(/^(?=.)/gm, '  '),
      '});',
      '',
    ].join('\n');
  }
}

/** A value as JavaScript source. Whatever text it holds stays text. */
export function source(value: unknown): string {
  if (typeof value === 'string') {
    const escape = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;
    return `'${value.replace(/['\\]/g, '\\$&').replace(/[\p{C}\p{Zl}\p{Zp}]/gu, escape)}'`;
  }
  if (typeof value !== 'object' || value === null) return String(value);
  const members = Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => `${/^[a-z]+$/i.test(key) ? key : source(key)}: ${source(member)}`);
  const inline = `{ ${members.join(', ')} }`;
  return inline.length <= MAX_INLINE_LENGTH ? inline : `{\n${members.map((member) => `  ${member},\n`).join('')}}`;
}
