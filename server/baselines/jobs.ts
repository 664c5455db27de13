import { atField } from '../../automata/errors.js';
import { checkAndKeep, relearn } from '../../engine/regression/relearn.js';
import type { AnyReport } from '../../engine/regression/report.js';
import { type CheckRequest, withSubject } from '../../engine/regression/subject.js';
import { fromAnyModel, toAnyModel } from '../../formats/behaviour.js';
import type { JobContext } from '../jobs/job.js';
import type { GivenModel } from '../schemas/baselines.js';
import type { ModelOrMachine } from '../schemas/common.js';
import type { Vetting } from '../teachers/jobs.js';

interface Pairing extends Vetting {
  readonly model: GivenModel;
}

function requestOf({ teacher, alphabet, settings = {}, policy }: Pairing): CheckRequest {
  return { source: teacher, context: { ...policy, alphabet, outputs: settings.outputs }, settings };
}

/** Makes every refusal that needs no answer, and gives the model as Residua writes it. */
export function vetBaseline(pairing: Pairing): Promise<ModelOrMachine> {
  const model = atField('/model', () => fromAnyModel(pairing.model));
  return withSubject(model, requestOf(pairing), () => Promise.resolve(toAnyModel(model)));
}

/** Emits the report as soon as it is known. After drift, goes on to learn the system and gives its model. */
export function checkBaseline(
  pairing: Pairing,
  { signal, emit }: JobContext<AnyReport>,
): Promise<ModelOrMachine | undefined> {
  return withSubject(fromAnyModel(pairing.model), { ...requestOf(pairing), signal }, async (subject) => {
    const findings = await checkAndKeep(subject);
    await emit(findings.report);
    return findings.report.same ? undefined : toAnyModel((await relearn(subject, findings)).system);
  });
}
