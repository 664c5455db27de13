import { Cron } from 'croner';
import { InputError, messageOf } from '../../automata/errors.js';
import type { BaselineRecord } from './files.js';

type Timing = Pick<BaselineRecord, 'schedule' | 'timezone'>;

/** Calls `tick` at each time of the schedule, if there is one, until it is stopped. */
export function startSchedule(
  { schedule, timezone = 'UTC' }: Timing,
  tick?: () => Promise<void>,
): Cron | undefined {
  return schedule === undefined ? undefined : new Cron(schedule, { timezone }, tick);
}

export function vetSchedule(timing: Timing): void {
  try {
    new Intl.DateTimeFormat('en', { timeZone: timing.timezone });
  } catch {
    const name = JSON.stringify(timing.timezone);
    throw new InputError(`${name} is not a time zone; one is Europe/Madrid`, { field: '/timezone' });
  }
  let next: Date | null | undefined;
  try {
    next = startSchedule(timing)?.nextRun();
  } catch (error) {
    const cause = messageOf(error).replace(/^Cron\w+: /, '');
    throw new InputError(`the schedule is not a cron pattern such as "0 3 * * *": ${cause}`, {
      field: '/schedule',
    });
  }
  if (next === null)
    throw new InputError('the schedule names no time that is still to come', { field: '/schedule' });
}
