// A debugger that lives in the process that it debugs. Like an editor's, it stops before a script with a source map
// runs, and turns a COBOL line into a breakpoint. It prints where it stopped, and the value of an expression there.
/* global process, atob */
const { Session } = process.getBuiltinModule('node:inspector');
const { SourceMap } = process.getBuiltinModule('node:module');

const { file, line, expression } = JSON.parse(process.env.BREAKPOINT);
const session = new Session();
const maps = new Map();

/** A session in the same thread answers before `post` returns. */
function ask(method, parameters) {
  let answer;
  session.post(method, parameters, (error, result) => (answer = result ?? error));
  return answer;
}

function setBreakpoint(scriptId) {
  const lines = ask('Debugger.getScriptSource', { scriptId }).scriptSource.split('\n');
  const lineNumber = lines.findIndex((text, at) => {
    const { originalSource, originalLine } = maps.get(scriptId).findEntry(at, text.length);
    return originalSource?.endsWith(file) && originalLine === line - 1;
  });
  if (lineNumber >= 0) ask('Debugger.setBreakpoint', { location: { scriptId, lineNumber } });
}

session.connect();
session.on('Debugger.scriptParsed', ({ params: { url, scriptId, sourceMapURL } }) => {
  if (!url.includes('cobol-module')) return;
  maps.set(scriptId, new SourceMap(JSON.parse(atob(sourceMapURL.split(',')[1]))));
});
session.on('Debugger.paused', ({ params: { reason, data, callFrames } }) => {
  if (reason === 'instrumentation') return maps.has(data.scriptId) && setBreakpoint(data.scriptId);
  const [{ callFrameId, location }] = callFrames;
  const { originalLine } = maps.get(location.scriptId).findEntry(location.lineNumber, location.columnNumber);
  const { result } = ask('Debugger.evaluateOnCallFrame', { callFrameId, expression, returnByValue: true });
  process.stderr.write(`STOPPED ${JSON.stringify({ line: originalLine + 1, value: result.value })}\n`);
});
ask('Debugger.enable');
ask('Debugger.setInstrumentationBreakpoint', { instrumentation: 'beforeScriptWithSourceMapExecution' });
