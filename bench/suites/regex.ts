import { readFileSync } from 'node:fs';
import { canonicalRfa } from '../../automata/constructions/canonical.js';
import { compileRegex } from '../../formats/regex/compile.js';
import { toRegex } from '../../formats/regex/print.js';
import { type Cell, printTable } from '../table.js';
import { timed, unlessRefused } from '../timed.js';

const LARGE: Record<string, string> = {
  'password rules': String.raw`(?=.*[a-z])(?=.*[A-Z])(?=.*\d)(?=.*\W)(?!.*(123|abc|password))\S{8,128}`,
  'host name of at most 253': String.raw`(?=.{1,253}$)((?!-)[a-z\d-]{1,63}(?<!-)\.)+[a-z]{2,63}`,
  'any emoji': String.raw`/\p{RGI_Emoji}+/v`,
  'a{10000}': 'a{10000}',
  'a{100000}': 'a{100000}',
  'a{1000000000}': 'a{1000000000}',
  '100,000 nested brackets': '('.repeat(100_000) + ')'.repeat(100_000),
  '((a{1000}){1000}){1000}': '((a{1000}){1000}){1000}',
  '(?=.*a.{30}$).*': '(?=.*a.{30}$).*',
  '.*(?<=a.{30})': '.*(?<=a.{30})',
  '([a-z]{8})\\1': '([a-z]{8})\\1',
};

function validatorRows(): Cell[][] {
  const lines = readFileSync(new URL('../targets/peers.jsonl', import.meta.url), 'utf8')
    .trim()
    .split('\n');
  return lines.flatMap((line) => {
    const { name, pattern } = JSON.parse(line) as { name: string; pattern?: string };
    if (pattern === undefined) return [];
    const [nfa, compileMs] = timed(() => compileRegex({ pattern }));
    const canonical = canonicalRfa(nfa);
    const [regex, printMs] = timed(() => toRegex(canonical));
    return [[name, compileMs, pattern.length, regex.length, printMs]];
  });
}

export function run(): void {
  printTable(
    ['Target', 'Compile, ms', 'Its regex, characters', 'Written from the RFA', 'Write, ms'],
    validatorRows(),
  );
  printTable(
    ['Regex', 'States', 'ms'],
    Object.entries(LARGE).map(([name, pattern]) => [
      `\`${name}\``,
      ...timed(() => unlessRefused(() => compileRegex({ pattern }).size) ?? 'refused'),
    ]),
  );
}
