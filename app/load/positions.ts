// From a place in the running JavaScript back to the COBOL: for reports of failures, and for a debugger.
import { readFileSync } from 'node:fs';
import type { SourceMap } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { CobolFrame } from '../../runtime/cobol/fault.ts';
import { loadToolchain } from '../build/toolchain-loader.ts';
import type { Positions, StrippedModule } from './module.ts';

/** Lines and columns count from 0. */
export function frameFinder(module: StrippedModule): (line: number, column: number) => CobolFrame | undefined {
  const { toTypeScript, origins } = JSON.parse(module.positions) as Positions;
  const map = readMappings(toTypeScript);
  return (line, column) => {
    const entry = map.findEntry(line, column);
    return ('originalLine' in entry && origins[entry.originalLine]) || undefined;
  };
}

export function isInspected(): boolean {
  // Asking takes a tenth of a cached start, so first see whether a flag or some code could have opened the inspector.
  const { execArgv, env, moduleLoadList = [] } = process as NodeJS.Process & { moduleLoadList?: string[] };
  const mayBe =
    `${execArgv} ${env.NODE_OPTIONS}`.includes('inspect') || moduleLoadList.includes('NativeModule inspector');
  return mayBe && process.features.inspector && process.getBuiltinModule('node:inspector').url() !== undefined;
}

/** An inline source map from the JavaScript straight to the COBOL, so that breakpoints on COBOL lines bind. */
export function debuggerComment(module: StrippedModule): string {
  const frameAt = frameFinder(module);
  const files: string[] = [];
  let previous = { file: 0, line: 0 };
  const mappings = module.javascript.split('\n').map((text, line) => {
    const indent = text.length - text.trimStart().length;
    const frame = frameAt(line, indent);
    // A segment with no source stops the statement before it from claiming this line.
    if (!frame) return 'A';
    if (!files.includes(frame.file)) files.push(frame.file);
    const place = { file: files.indexOf(frame.file), line: frame.line - 1 };
    const segment = [indent, place.file - previous.file, place.line - previous.line, 0].map(base64Vlq).join('');
    previous = place;
    return segment;
  });
  const map = {
    version: 3,
    sources: files.map((file) => pathToFileURL(file).href),
    sourcesContent: files.map(sourceText),
    names: [],
    mappings: mappings.join(';'),
  };
  return `\n//# source${'MappingURL'}=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`;
}

function readMappings(mappings: string): SourceMap {
  const payload = { version: 3, file: '', sourceRoot: '', sources: [''], sourcesContent: [], names: [], mappings };
  return new (process.getBuiltinModule('node:module').SourceMap)(payload);
}

/** Decoded, because a debugger cannot read EBCDIC card images. A generated copybook has no file. */
function sourceText(path: string): string | null {
  try {
    return loadToolchain()
      .decodeSource({ path, bytes: readFileSync(path) })
      .lines.join('\n');
  } catch {
    return null;
  }
}

const BASE_64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

function base64Vlq(value: number): string {
  let text = '';
  let rest = value < 0 ? (-value << 1) | 1 : value << 1;
  for (; rest > 31; rest >>>= 5) text += BASE_64[(rest & 31) | 32];
  return text + BASE_64[rest];
}
