import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import type { Document, Node, YAMLError } from 'yaml';
import { error } from '../../compiler/diagnostics/diagnostics.ts';
import type { Diagnostic, Problem } from '../../compiler/diagnostics/diagnostics.ts';
import type { SourceFile } from '../../compiler/source/word.ts';
import { BuildFailure, causeOf } from '../errors.ts';

export interface ManifestProblem {
  /** The keys that lead to the trouble. It is shown at the deepest of them that was written. */
  path: readonly PropertyKey[];
  message: string;
  cure?: string;
  code?: string;
  /** Points at the key and not at its value. */
  atKey?: boolean;
}

const SYNTAX_CURES: Partial<Record<YAMLError['code'], string>> = {
  TAB_AS_INDENT: 'Indent with spaces.',
  DUPLICATE_KEY: 'Keep one of the two.',
  BAD_INDENT: 'Line this up with the keys beside it, and close every { and [.',
  BLOCK_AS_IMPLICIT_KEY: 'Check the indentation of this line and the next, and quote text that holds a colon.',
  MULTILINE_IMPLICIT_KEY: 'Write a colon and a space after each key.',
  MULTIPLE_DOCS: 'Remove the line of dashes.',
};

/** A YAML file that knows where each of its keys was written. */
export class ManifestDocument {
  readonly value: unknown;
  private readonly lineCounter = new LineCounter();
  private readonly document: Document;

  /** Throws BuildFailure if it is not YAML. */
  constructor(private readonly file: SourceFile) {
    const { lineCounter } = this;
    // Keys stay as they were typed, so that the transaction 007 is not 7.
    this.document = parseDocument(file.lines.join('\n'), {
      lineCounter,
      stringKeys: true,
      merge: true,
      prettyErrors: false,
    });
    const [first] = this.document.errors;
    if (first) throw this.syntaxFailure(first.message, first.pos[0], SYNTAX_CURES[first.code]);
    try {
      this.value = this.document.toJS();
    } catch (thrown) {
      throw this.syntaxFailure(causeOf(thrown), 0);
    }
  }

  diagnose({ path, message, cure, code = 'manifest-value', atKey = false }: ManifestProblem): Diagnostic {
    return this.at(this.offsetOf(path, atKey), error(code, message, cure));
  }

  failure(problems: readonly ManifestProblem[]): BuildFailure {
    return new BuildFailure(problems.map((problem) => this.diagnose(problem)).sort((a, b) => a.line - b.line));
  }

  private syntaxFailure(message: string, offset: number, cure?: string): BuildFailure {
    return new BuildFailure([this.at(offset, error('manifest-syntax', message, cure))]);
  }

  private at(offset: number, problem: Problem): Diagnostic {
    const { line, col } = this.lineCounter.linePos(offset);
    const sourceLine = this.file.lines[line - 1] ?? '';
    return { ...problem, file: this.file.path, line: Math.max(1, line), column: col || 1, sourceLine, copiedFrom: [] };
  }

  private offsetOf(path: readonly PropertyKey[], atKey: boolean): number {
    let entry: { key?: Node; value?: Node } = { value: this.document.contents ?? undefined };
    for (const step of path) {
      const inner = entryIn(isAlias(entry.value) ? entry.value.resolve(this.document) : entry.value, step);
      if (!inner) break;
      entry = inner;
    }
    const { key, value } = entry;
    const isWritten = isScalar(value) && value.value !== null;
    return ((atKey || !isWritten ? key : value) ?? value)?.range?.[0] ?? 0;
  }
}

function entryIn(node: Node | undefined, step: PropertyKey): { key?: Node; value?: Node } | undefined {
  if (isSeq(node)) {
    const value = node.items[Number(step)];
    return isNode(value) ? { value } : undefined;
  }
  if (!isMap(node)) return undefined;
  // Checked names are in upper case, however they were written.
  const pair =
    node.items.find(({ key }) => String(key) === String(step)) ??
    node.items.find(({ key }) => String(key).toUpperCase() === String(step));
  return pair && { key: pair.key as Node, value: isNode(pair.value) ? pair.value : undefined };
}
