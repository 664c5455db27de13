import { canonicalRfa } from '../../automata/constructions/canonical.js';
import { fromModel } from '../../formats/model-json.js';
import { equivalenceWitness } from '../../automata/inclusion/witness.js';
import { automatonTeacher } from '../../teachers/exact.js';
import { runLearning } from '../../engine/loop.js';
import { type Cell, printTable } from '../table.js';
import { ownValidators, type Validator, validatorTargets } from '../small-languages.js';

const SEEDS = 10;

export async function run(): Promise<void> {
  const rows: Cell[][] = [];
  for (const validator of [...validatorTargets(), ...ownValidators()])
    rows.push(await learnEachSeed(validator));
  printTable(['Language', 'Symbols', 'States', 'Exact', 'Queries', 'Tests'], rows);
}

/** How many seeds gave the exact language under default settings, and the mean number of words asked. */
async function learnEachSeed({ name, language, example }: Validator): Promise<Cell[]> {
  const teacher = { ...automatonTeacher(language), language: undefined };
  let [exact, queries, tests] = [0, 0, 0];
  for (let seed = 1; seed <= SEEDS; seed++) {
    const outcome = await runLearning({ teacher, settings: { seed, examples: [example] } });
    if (outcome.status !== 'done') throw new Error(`seed ${seed} did not finish`, { cause: outcome });
    const { model, stats } = outcome.result;
    if (equivalenceWitness(fromModel(model), language) === null) exact++;
    queries += stats.membershipQueries;
    tests += stats.testQueries;
  }
  const means = [queries, tests].map((total) => Math.round(total / SEEDS));
  return [name, language.alphabet.length, canonicalRfa(language).size, `${exact}/${SEEDS}`, ...means];
}
