/** The page's name for each option that a message may call by its command-line flag. */
const CONTROLS: Partial<Record<string, string>> = {
  accepting: 'Accepting states',
  encoding: 'Encoding',
  example: 'Words worth trying',
  examples: 'Upload a word list',
  'examples-format': 'Format of the list',
  'extra-states': 'Extra states',
  format: 'Format',
  hints: 'Hints',
  initial: 'Initial states',
  join: 'Send symbols with no space between them',
  labels: 'Labels',
  machine: 'Machine',
  'max-queries': 'Most words',
  'max-states': 'Most states',
  outputs: 'What it answers',
  rate: 'Requests a second',
  repeat: 'Votes on each word',
  tests: 'Tests for each guess',
  timeout: 'Time-out in ms',
  within: 'Characters',
};

const QUOTATION = /"(?:\\.|[^"\\])*"/;
const VALUE = /\d+|whole|list|ranges|string|regex|acceptor|mealy|moore|all|STATE|lines|csv/;
const FLAG = new RegExp(`${QUOTATION.source}|(?<![^ (])--([a-z-]+)(?: (${VALUE.source})\\b| '')?`, 'g');

/** Messages are shared with the command line. What they quote is the user's text, and stays as it is. */
export function withControlNames(message: string): string {
  return message
    .replace(/(--[a-z]+), such as \1 /, '$1, such as ')
    .replace(FLAG, (text, flag: string | undefined, value: string | undefined) => {
      const control = flag !== undefined && Object.hasOwn(CONTROLS, flag) ? CONTROLS[flag] : undefined;
      return control === undefined ? text : `“${control}${value ? `: ${value}` : ''}”`;
    });
}
