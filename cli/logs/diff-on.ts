import { counted } from '../../automata/figures.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { type ChangedLines, diffTraffic } from '../../library/logs/traffic.js';
import { EXIT } from '../exit.js';
import { nameOf } from '../file-name.js';
import { printJson, printLine } from '../output.js';
import { openLog } from './streams.js';

interface DiffOnFlags {
  readonly more: number;
  readonly json?: true;
  readonly crlf?: true;
}

/** `residua diff --on`. The exit status says whether any line of the file is judged differently. */
export async function diffOnFile(before: Nfa, after: Nfa, path: string, flags: DiffOnFlags): Promise<void> {
  const { more, json, crlf = false } = flags;
  const diff = await diffTraffic(before, after, openLog(path, crlf), { examples: more + 1, crlf });
  const { lines, newlyRejected, newlyAccepted } = diff;
  process.exitCode = newlyRejected.count + newlyAccepted.count === 0 ? EXIT.yes : EXIT.no;
  if (json) {
    printJson(diff);
    return;
  }

  const printKind = (kind: string, { count, examples }: ChangedLines): void => {
    printLine(`\n${counted(count, 'line')} newly ${kind}${count > 0 ? ` (${share(count, lines)}):` : '.'}`);
    for (const line of examples) printLine(`  ${JSON.stringify(line)}`);
  };
  printLine(`Read ${counted(lines, 'line')} of ${nameOf(path)}.`);
  printKind('rejected', newlyRejected);
  printKind('accepted', newlyAccepted);
}

/** Never rounds some to none, or to all. */
function share(count: number, total: number): string {
  const percent = (100 * count) / total;
  if (percent < 0.1) return 'under 0.1%';
  return percent > 99.9 && count < total ? 'over 99.9%' : `${Number(percent.toFixed(1))}%`;
}
