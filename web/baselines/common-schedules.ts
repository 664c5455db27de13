import type { BaselineSummary } from '../../server/schemas/baselines.js';
import { showTime } from '../ui/text.js';

/** Cron patterns, with their meaning. */
export const COMMON_SCHEDULES = [
  ['', 'Only on demand'],
  ['*/15 * * * *', 'Every 15 minutes'],
  ['0 * * * *', 'Every hour'],
  ['0 3 * * *', 'Every night at 3:00'],
] as const;

export function describeSchedule({ schedule = '', nextCheckAt }: BaselineSummary): string {
  const meaning = COMMON_SCHEDULES.find(([pattern]) => pattern === schedule)?.[1].toLowerCase();
  return `checked ${meaning ?? `on the schedule ${schedule}`}${nextCheckAt ? `, next on ${showTime(nextCheckAt)}` : ''}`;
}
