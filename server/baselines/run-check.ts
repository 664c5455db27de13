import { messageOf } from '../../automata/errors.js';
import { type AnyReport, describeReport } from '../../engine/regression/report.js';
import type { Services } from '../services.js';
import type { StoredDocument } from '../storage/document.js';
import type { BaselineFiles, BaselineRecord, CheckRecord } from './files.js';

interface CheckWork {
  readonly id: string;
  readonly baseline: BaselineRecord;
  readonly files: BaselineFiles;
  readonly check: StoredDocument<CheckRecord>;
  readonly signal: AbortSignal;
}

/** Checks the latest version and stores how it went. An aborted check stays `running`, to be run again. */
export async function runCheck(work: CheckWork, services: Services): Promise<void> {
  const { baseline, files, check, signal } = work;
  const { teacher, alphabet, settings, versions } = baseline;
  const { jobs, policy } = services;
  let announced: Promise<void> | undefined;
  const onEvent = async (result: AnyReport): Promise<void> => {
    await check.update({ result });
    if (!result.same) announced = announce(work, result, services);
  };

  let ending: Partial<CheckRecord>;
  try {
    // A check that is run again may hold what its first run found, even of an earlier version.
    const webhook = check.data.version === versions.length ? check.data.webhook : undefined;
    await check.update({ version: versions.length, result: undefined, webhook });
    const model = await files.readModel(versions[versions.length - 1].model);
    const pairing = { model, teacher, alphabet, settings, policy };
    const system = await jobs.run('checkBaseline', pairing, { lane: 'long', signal, onEvent });
    ending = system ? { status: 'drift', system: await files.writeModel(system) } : { status: 'same' };
  } catch (error) {
    ending =
      check.data.result?.same === false
        ? { status: 'drift', error: `the changed system could not be learned: ${messageOf(error)}` }
        : { status: 'failed', error: messageOf(error) };
  }
  await announced;
  if (!signal.aborted) await check.update({ ...ending, finishedAt: new Date().toISOString() });
}

/** Never rejects. */
async function announce(
  { id, baseline, check, signal }: CheckWork,
  result: AnyReport,
  { policy, log }: Services,
): Promise<void> {
  if (baseline.webhook === undefined || check.data.webhook?.delivered) return;
  const payload = {
    event: 'drift',
    text: `${baseline.name}: ${describeReport(result)}`,
    baseline: { id, name: baseline.name, version: check.data.version },
    check: check.data.id,
    ...result,
  };
  // Loaded late, since an HTTP client would cost every server memory and start-up time.
  const { deliver } = await import('./webhook.js');
  const webhook = await deliver(baseline.webhook, payload, policy, signal);
  if (webhook.error !== undefined) log.warn({ baseline: id }, `webhook not delivered: ${webhook.error}`);
  await check.update({ webhook }).catch((error: unknown) => log.error({ baseline: id }, messageOf(error)));
}
