// `cobmon/runtime`: what compiled modules import. A module compiled by one release runs on every later one, so a name
// here keeps its meaning for good.
export { argument, content, numberContent } from './argument.ts';
export type { Argument } from './argument.ts';
export { BatchProgram } from './batch-program.ts';
export { inside, occurrences, sliceOf, sliceStart, subscript, unlinked } from './bounds.ts';
export { clockText } from './clock-text.ts';
export { codePage } from './code-page.ts';
export { endIndicator } from './communication.ts';
export { editText, NumberEditor } from './editing.ts';
export { carriageControl } from './carriage-control.ts';
export { forAll, functionContext, numberFunction, textFunction } from './functions.ts';
export type { ProgramDefinition } from './library.ts';
export { MonitoredProgram } from './monitored-program.ts';
export type { Exact, NumberFormat } from './number-format.ts';
export { getFloat, getInt16, getInt32, getUint16, getUint32, putFloat, putInt16, putInt32 } from './numbers/binary.ts';
export {
  add,
  cutToDigits,
  cutToNumber,
  divide,
  divideRounded,
  equalExact,
  magnitude,
  modulo,
  multiply,
  subtract,
  wrap,
} from './numbers/exact.ts';
export { isValidNumber, putDigits, readNumber, writeNumber } from './numbers/index.ts';
export { getPacked, getSignedPacked, putPacked, putSignedPacked } from './numbers/packed.ts';
export { cut, equal, mod, roundedQuotient, within, zeroDivide } from './numbers/small.ts';
export { getSignedZoned, getZoned, putSignedZoned, putZoned, removeSign, restoreSign } from './numbers/zoned.ts';
export { EXIT, finish, perform, performWaiting } from './perform.ts';
export type { Jump } from './perform.ts';
export { notAvailable } from './program.ts';
export { Ratio } from './ratio.ts';
export { Report } from './report/report.ts';
export { ReturnPoints } from './return-points.ts';
export { SortFile } from './sort-file.ts';
export {
  commandText,
  copiesOf,
  environmentText,
  externalRecord,
  linked,
  programName,
  switchOf,
} from './surroundings.ts';
export {
  characterClass,
  compare,
  compareCollated,
  compareWithAll,
  compareWithByte,
  isOfClass,
} from './text/compare.ts';
export { digitsOf, integerIn, showNumber, showPunched, showRatio, typedNumber } from './text/digits.ts';
export { conversion, convert, inspect, InspectPhrase } from './text/inspect.ts';
export { copy, fill, fillWith, move, moveRight, replicate, snapshot, view, whole } from './text/move.ts';
export { span } from './text/span.ts';
export { storage } from './text/storage.ts';
export { Stringing } from './text/string.ts';
export { Unstringing } from './text/unstring.ts';
export type { Waiting } from './waiting.ts';
