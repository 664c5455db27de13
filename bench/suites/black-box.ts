import { fromModel } from '../../automata/formats/json.js';
import { equivalenceWitness } from '../../automata/inclusion.js';
import type { Algorithm } from '../../learner/learners.js';
import { automatonTeacher } from '../../teachers/exact.js';
import { runLearning } from '../../teachers/loop.js';
import { type Cell, printTable } from '../table.js';
import { ownValidators, type Validator, validatorTargets } from '../validators.js';

const SEEDS = 10;

export async function run(): Promise<void> {
  const rows: Cell[][] = [];
  for (const validator of [...validatorTargets(), ...ownValidators()]) {
    rows.push([
      validator.name,
      ...(await learnEachSeed(validator, 'nl-lazy')),
      ...(await learnEachSeed(validator, 'nl')),
    ]);
  }
  const columns = (algorithm: Algorithm): string[] => [`${algorithm}: exact`, 'Queries', 'Tests'];
  printTable(['Language', ...columns('nl-lazy'), ...columns('nl')], rows);
}

/** How many seeds gave the exact language, and the mean number of words asked. */
async function learnEachSeed({ language, example }: Validator, algorithm: Algorithm): Promise<Cell[]> {
  const teacher = { ...automatonTeacher(language), language: undefined };
  let [exact, queries, tests] = [0, 0, 0];
  for (let seed = 1; seed <= SEEDS; seed++) {
    const outcome = await runLearning({ teacher, settings: { algorithm, seed, examples: [example] } });
    if (outcome.status !== 'done') throw new Error(`seed ${seed} did not finish`, { cause: outcome });
    const { model, stats } = outcome.result;
    if (equivalenceWitness(fromModel(model), language) === null) exact++;
    queries += stats.membershipQueries;
    tests += stats.testQueries;
  }
  return [`${exact}/${SEEDS}`, Math.round(queries / SEEDS), Math.round(tests / SEEDS)];
}
