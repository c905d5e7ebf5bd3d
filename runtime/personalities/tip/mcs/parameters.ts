import { capitals } from '../../../screen/field-data.ts';

const PARAMETER_LENGTH = 8;
export const PARAMETERS_LENGTH = 8 * PARAMETER_LENGTH;

/** A parameter, then what ends it: a delimiter with any spaces beside it, or else a ninth character, which is lost. */
const PARAMETER = / *([^ ,/=]{0,8})(?:[^ ,/=]| *[,/=]?)/gy;

/** 2.5.3 PARAM: eight parameters of eight characters, as one text. */
export function parameterize(text: string): string {
  return Array.from(capitals(text).matchAll(PARAMETER), ([, parameter]) =>
    /^\d+$/.test(parameter) ? parameter.padStart(PARAMETER_LENGTH, '0') : parameter.padEnd(PARAMETER_LENGTH),
  )
    .join('')
    .padEnd(PARAMETERS_LENGTH)
    .slice(0, PARAMETERS_LENGTH);
}
