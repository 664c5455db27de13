import type { Command } from 'commander';
import { interruption } from '../interruption.js';
import { counted } from '../../automata/figures.js';
import { notice } from '../output.js';
import { addTeacherOptions, teacherFromOptions, type TeacherOptions } from '../teacher-options.js';

interface Options extends TeacherOptions {
  readonly queue: string;
  readonly redis: string;
}

const EXAMPLES = `
Run one beside each copy of the system, and then the learner anywhere. The alphabet and --join
come from the learner, unless they are given here.

Examples:
  residua worker --command 'git check-ref-format refs/{word}' --queue refs --redis redis://localhost:6379
  residua learn --queue refs --redis redis://localhost:6379 --alphabet 'a,/,.,@,{,.lock' --join ''`;

export function define(command: Command): void {
  command
    .description('answer the words of a queue with a teacher on this machine')
    .requiredOption('--queue <name>', 'the queue to take words from')
    .requiredOption('--redis <url>', "the queue's Redis, such as redis://localhost:6379");
  addTeacherOptions(command, ['--human', '--queue', '--redis']).addHelpText('after', EXAMPLES).action(work);
}

async function work({ queue, redis, ...options }: Options): Promise<void> {
  const teacher = await teacherFromOptions(options);
  const { runWorker } = await import('../../teachers/queue/worker.js');
  const answered = await runWorker({ ...teacher, place: { queue, redis }, signal: interruption() });
  notice(`left the queue after answering ${counted(answered, 'word')}`);
}
