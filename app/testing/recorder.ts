// `cobmon start --record`: watches what operators do, and writes it as a vitest test.
import type { Clock } from '../../runtime/monitor/clock.ts';
import type { Switchboard, TerminalEvent, TerminalPort, TerminalRequest } from '../../runtime/monitor/terminal-port.ts';
import type { AttentionKey } from '../../runtime/screen/input.ts';
import type { Field } from '../../runtime/screen/screen.ts';
import { Script, source } from './script.ts';

/** Pipes and screens alike may write far more than a test should spell out. */
const MAX_LINES_CHECKED = 10;

/** The same switchboard, whose terminals are recorded. `save` gets the whole test each time that it grows. */
export function recording(
  switchboard: Switchboard,
  options: { folder: string; clock: Clock; save(test: string): void },
): Switchboard {
  const script = new Script(options.folder, options.clock, options.save);
  return {
    idle: () => switchboard.idle(),
    connect(request) {
      const port = switchboard.connect(request);
      const recorder = new TerminalRecorder(port, request, script);
      const press = port.press.bind(port);
      port.press = (key, how) => {
        const steps = recorder.stepsFor(key, how);
        const accepted = press(key, how);
        if (accepted) script.add(...steps);
        return accepted;
      };
      port.listen((event) => recorder.note(event));
      return port;
    },
  };
}

class TerminalRecorder {
  private readonly variable: string;
  /** The screen when the operator last had it, before any typing. */
  private painted = new Map<Field, string>();
  private paintedCursor = '';
  /** What was there when the last key was pressed, and so needs no check. */
  private known = new Set<string>();
  private format: string | undefined;
  private lines: string[] = [];
  /** What was typed unseen. A program may echo it, and no check may then repeat it. */
  private readonly secrets = new Set<string>();

  constructor(
    private readonly port: TerminalPort,
    { kind, user, rows = 24, columns = 80 }: TerminalRequest,
    private readonly script: Script,
  ) {
    const size = rows === 24 && columns === 80 ? {} : { rows, columns };
    const options = { name: port.name, user, kind: kind === 'screen' ? undefined : kind, ...size };
    this.variable = script.newVariable('terminal');
    script.add(`const ${this.variable} = await app.terminal(${source(options)});`);
  }

  note(event: TerminalEvent): void {
    const { screen } = this.port;
    if (event.type === 'line' && event.text.trim()) this.lines.push(event.text.trimEnd());
    if (event.type === 'turn') {
      this.script.add(...this.checks());
      this.painted = new Map(screen.fields.map((field) => [field, field.text]));
      this.paintedCursor = source(screen.cursor);
    }
    if (event.type === 'closed') this.script.add(...this.lineChecks(), `await ${this.variable}.disconnect();`);
  }

  stepsFor(key: AttentionKey, { line, toCursor }: { line?: string; toCursor?: boolean } = {}): string[] {
    const { variable, port } = this;
    const { reply, fields, cursor } = port.screen;
    const typed = fields.filter((field) => !field.protected && field.text !== (this.painted.get(field) ?? ''));
    this.known = new Set(fields.map(identityOf));
    if (key === 'ENTER' && (reply || line !== undefined)) {
      const text = (line ?? reply?.text ?? '').trimEnd();
      return ['', `await ${variable}.enter(${reply ? this.textOf(reply, text) : source(text)});`];
    }
    const values = typed.map((field) => [targetOf(field), this.textOf(field, field.text.trimEnd())]);
    return [
      '',
      ...values.map(([target, text]) => `${variable}.type(${target}, ${text});`),
      ...(source(cursor) === this.paintedCursor ? [] : [`${variable}.moveTo(${source(cursor)});`]),
      `await ${variable}.press(${source(key)}${toCursor ? ', { toCursor: true }' : ''});`,
    ];
  }

  private textOf(field: Field, text: string): string {
    if (field.look.intensity !== 'hidden') return source(text);
    if (text.trim()) this.secrets.add(text.trim().toUpperCase());
    return this.script.secret(field.name);
  }

  private checks(): string[] {
    const { variable, port } = this;
    const { format, fields } = port.screen;
    const isNew = format !== this.format;
    this.format = format;
    if (!format) return this.lineChecks();
    const changed = fields.filter(
      (field) => field.look.intensity !== 'hidden' && !this.known.has(identityOf(field)) && this.mayShow(field.text),
    );
    const values = changed.flatMap(({ name, text }) => (name && text.trim() ? [[name, text.trim()]] : []));
    // On a format that was already there, text with no name is an error message; digits alone are the clock.
    const messages = isNew ? [] : changed.filter(({ name, text }) => !name && /\p{L}{4}/u.test(text));
    return [
      ...this.lineChecks(),
      ...(isNew ? [`expect(${variable}.format).toBe(${source(format)});`] : []),
      ...(values.length > 0 ? [`expect(${variable}).toHaveFields(${source(Object.fromEntries(values))});`] : []),
      ...messages.map(({ text }) => `expect(${variable}).toShow(${source(text.trim())});`),
    ];
  }

  private lineChecks(): string[] {
    const lines = this.lines.splice(0).filter((line) => this.mayShow(line));
    return lines.slice(-MAX_LINES_CHECKED).map((line) => `expect(${this.variable}.lines).toContain(${source(line)});`);
  }

  private mayShow(text: string): boolean {
    return ![...this.secrets].some((secret) => text.toUpperCase().includes(secret));
  }
}

function identityOf({ row, column, name, text }: Field): string {
  return `${row},${column},${name}:${text.trim()}`;
}

function targetOf({ name, row, column }: Field): string {
  return source(name ?? { row, column });
}
