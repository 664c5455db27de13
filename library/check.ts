import { AssertionError } from 'node:assert';
import { readFile } from 'node:fs/promises';
import { atField, InputError, messageOf } from '../automata/errors.js';
import type { MachineModel } from '../automata/machines/machine-model.js';
import { Machine } from '../automata/machines/machine.js';
import { type Model, toModel } from '../automata/nfa/model.js';
import type { Nfa } from '../automata/nfa/nfa.js';
import { checkSubject } from '../engine/regression/check.js';
import { type CheckReport, describeReport, withNotices } from '../engine/regression/report.js';
import { withSubject } from '../engine/regression/subject.js';
import { updateModel } from '../engine/regression/update.js';
import { type Behaviour, toAcceptor } from '../formats/behaviour.js';
import { decodeText } from '../formats/common/decode.js';
import { fromMachineModel } from '../formats/machine-json.js';
import { checkedRequest } from './ask-system.js';
import type { LearnMachineOptions } from './learn-machine.js';
import type { LearnOptions, WithAnyTeacher } from './learn.js';
import { type AutomatonSource, toNfa } from './source.js';

type Path = string | URL;

export interface CheckOptions extends Omit<LearnOptions, 'oracle' | 'onRound'> {
  /** A model, a `RegExp`, or the path of an automaton file. Its alphabet serves a teacher that has none. */
  readonly model: AutomatonSource | Path;
}

export interface CheckMachineOptions extends Omit<LearnMachineOptions, 'kind' | 'oracle' | 'onHypothesis'> {
  /** A machine, or the path of its file. Its alphabet serves a teacher that has none. */
  readonly machine: MachineModel | Path;
}

export interface Relearned extends CheckReport {
  /** The system's language as it is now. `verdict` says how far it can be trusted. */
  model: Model;
}

/** Tells whether a system still behaves as its model says. Rejects with a `TeacherError` if it cannot tell. */
export async function check({ model, ...options }: WithAnyTeacher<CheckOptions>): Promise<CheckReport> {
  const { request, notices } = await checkedRequest(options);
  return withNotices(await withSubject(await acceptorFrom(model, notices), request, checkSubject), notices);
}

/** The same for a machine. Each witness has the output that was expected, and the one that came. */
export async function checkMachine({
  machine,
  ...options
}: CheckMachineOptions): Promise<CheckReport<string>> {
  const { request, notices } = await checkedRequest(options);
  const model = isPath(machine)
    ? await readModelFile(machine, true, notices)
    : atField('/machine', () => fromMachineModel(machine));
  if (!(model instanceof Machine)) {
    throw new InputError('this file holds an acceptor, which `check` takes', { field: '/machine' });
  }
  return withNotices(await withSubject(model, request, checkSubject), notices);
}

/** For a test file: rejects with an `AssertionError` that lists the witnesses if the system has drifted. */
export async function assertConforms(options: WithAnyTeacher<CheckOptions>): Promise<CheckReport> {
  const report = await check(options);
  if (report.same) return report;
  throw new AssertionError({ message: [describeReport(report), ...(report.notices ?? [])].join('\n') });
}

/** Learns the system anew, helped by its old model, and tells how the two differ. It writes no file. */
export async function relearn({ model, ...options }: WithAnyTeacher<CheckOptions>): Promise<Relearned> {
  const { request, notices } = await checkedRequest(options);
  const update = await updateModel(await acceptorFrom(model, notices), request);
  return { ...withNotices(update.report, notices), model: toModel(update.model) };
}

function isPath(source: unknown): source is Path {
  return typeof source === 'string' || source instanceof URL;
}

async function acceptorFrom(model: CheckOptions['model'], notices: string[]): Promise<Nfa> {
  return isPath(model) ? toAcceptor(await readModelFile(model, false, notices)) : toNfa(model);
}

async function readModelFile(path: Path, outputs: boolean, notices: string[]): Promise<Behaviour> {
  const { readBehaviour } = await import('../formats/read.js');
  try {
    const text = decodeText(await readFile(path), undefined, (notice) => notices.push(notice));
    const read = await readBehaviour(text, { outputs });
    notices.push(...read.notices);
    return read.behaviour;
  } catch (error) {
    const field = outputs ? '/machine' : '/model';
    throw new InputError(`${String(path)}: ${messageOf(error)}`, { field, cause: error });
  }
}
