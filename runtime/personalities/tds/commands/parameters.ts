export interface Parameters {
  /** In upper case. */
  words: string[];
  /** By keyword in upper case. Values are as typed. */
  keywords: Map<string, string>;
}

/** Words and KEYWORD=value pairs, separated by spaces or commas. A value may be in quotes. */
export function parametersOf(text: string): Parameters {
  const parameters: Parameters = { words: [], keywords: new Map() };
  for (const [, word, single, double, bare] of text.matchAll(
    /([^\s,;=]+)(?:\s*=\s*(?:'([^']*)'|"([^"]*)"|([^\s,;]*)))?/g,
  )) {
    const value = single ?? double ?? bare;
    if (value === undefined) parameters.words.push(word.toUpperCase());
    else parameters.keywords.set(word.toUpperCase(), value);
  }
  return parameters;
}
