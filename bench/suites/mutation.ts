import { minimalDfa } from '../../automata/constructions/dfa.js';
import { Random } from '../../automata/random.js';
import { wpSuite } from '../../engine/oracles/testing/suite.js';
import { addedStates, checkMachine, type Machine, machineOf, singleFaults, survivors } from '../mutants.js';
import { type Cell, printTable } from '../table.js';
import { validatorTargets } from '../small-languages.js';

const ADDED_STATES = 2000;

export async function run(): Promise<void> {
  const rows: Cell[][] = [];
  for (const { name, language } of validatorTargets()) {
    const dfa = minimalDfa(language);
    const machine = machineOf(dfa);
    const [faults, added] = [singleFaults(machine), addedStates(machine, ADDED_STATES, new Random(1))];
    const usual = await checkMachine(language, machine);
    const deeper = await checkMachine(language, machine, { extraStates: 1 });
    if (!usual.report.same || !deeper.report.same) throw new Error(`${name} fails its own check`);
    const killed = (mutants: Machine[], { asked }: typeof usual): string =>
      `${(100 - (100 * survivors(mutants, machine, asked).length) / mutants.length).toFixed(2)}%`;
    const suite = new Set(Array.from(wpSuite(dfa).level(0), String)).size;
    rows.push([
      ...[
        name,
        dfa.size,
        suite,
        usual.asked.length,
        faults.length,
        killed(faults, usual),
        killed(added, usual),
      ],
      ...[deeper.asked.length, killed(added, deeper)],
    ]);
  }
  printTable(
    [
      ...['Target', 'DFA states', 'Wp words', 'Words', 'Single faults', 'Killed', 'Added states killed'],
      ...['Words, K = 1', 'Added states killed, K = 1'],
    ],
    rows,
  );
}
