import { atField } from '../../automata/errors.js';
import { fromModel } from '../../formats/model-json.js';
import { type Model, toModel } from '../../automata/nfa/model.js';
import { type CheckRequest, withSubject } from '../../engine/regression/check.js';
import { checkAndKeep, relearn } from '../../engine/regression/relearn.js';
import type { CheckReport } from '../../engine/regression/report.js';
import type { JobContext } from '../jobs/job.js';
import type { GivenModel } from '../schemas/baselines.js';
import type { Vetting } from '../teachers/jobs.js';

interface Pairing extends Vetting {
  readonly model: GivenModel;
}

function requestOf({ teacher, alphabet, settings = {}, policy }: Pairing): CheckRequest {
  return { source: teacher, context: { ...policy, alphabet }, settings };
}

/** Makes every refusal that needs no answer, and gives the model as Residua writes it. */
export function vetBaseline(pairing: Pairing): Promise<Model> {
  const model = atField('/model', () => fromModel(pairing.model));
  return withSubject(model, requestOf(pairing), () => Promise.resolve(toModel(model)));
}

/** Emits the report as soon as it is known. After drift, goes on to learn the system and gives its model. */
export function checkBaseline(
  pairing: Pairing,
  { signal, emit }: JobContext<CheckReport>,
): Promise<Model | undefined> {
  return withSubject(fromModel(pairing.model), { ...requestOf(pairing), signal }, async (subject) => {
    const findings = await checkAndKeep(subject);
    await emit(findings.report);
    return findings.report.same ? undefined : (await relearn(subject, findings)).result.model;
  });
}
