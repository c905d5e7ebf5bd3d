// A CommonJS bundle with V8's bytecode beside it, which saves parsing it at every start.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { Script } from 'node:vm';

export function runScript(path: string, require: NodeJS.Require): void {
  const cachedData = existsSync(bytecodePath(path)) ? readFileSync(bytecodePath(path)) : undefined;
  scriptAt(path, cachedData).runInThisContext()(require, path);
}

/** For the build. */
export function writeBytecode(path: string): void {
  const { setFlagsFromString } = process.getBuiltinModule('node:v8');
  // V8 would otherwise leave each function until it is called. It takes bytecode only under the flags that wrote it.
  setFlagsFromString('--no-lazy');
  const script = scriptAt(path);
  setFlagsFromString('--lazy');
  writeFileSync(bytecodePath(path), script.createCachedData());
}

function scriptAt(filename: string, cachedData?: Buffer): Script {
  return new Script(`(function (require, __filename) {${readFileSync(filename, 'utf8')}\n})`, { filename, cachedData });
}

/** Any other Node than the one that built the package finds no bytecode, and parses the script. */
function bytecodePath(path: string): string {
  return `${path}.${process.version}-${process.platform}-${process.arch}.bytecode`;
}
