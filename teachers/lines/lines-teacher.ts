import { setTimeout } from 'node:timers/promises';
import { InputError } from '../../automata/errors.js';
import type { Attempt } from '../black-box/asker.js';
import { mealyTeacher, type Session, type StatefulSystem } from '../black-box/mealy.js';
import { checkArgv } from '../black-box/program.js';
import { requireAlphabet, type TeacherContext } from '../context.js';
import type { Described } from '../description.js';
import { secretHider } from '../redact.js';
import type { Teacher } from '../teacher.js';
import { LineChannel } from './line-channel.js';

const ISOLATED_CONCURRENCY = 4;
/** The wait after the very first output, so that a greeting or the reset's reply is not stored in its place. */
const FIRST_WAIT_MS = 100;
const ADDRESS = /^(?:\[(?<bracketed>[^\]]+)\]|(?<plain>[^:/\s]+)):(?<port>\d{1,5})$/;

interface LineSession extends Session {
  readonly channel: LineChannel;
}

/** The `lines` teacher: a program or a socket that gets one input a line, and answers one output a line. */
export function openLines(description: Described<'lines'>, context: TeacherContext): Teacher {
  const { reset, resetReplies, greets, isolated } = description;
  const connect = connectorOf(description);
  for (const symbol of requireAlphabet(context)) requireOneLine(symbol, '/alphabet');
  requireOneLine(reset ?? '', '/teacher/reset');
  if (resetReplies && reset === undefined)
    throw new InputError('resetReplies needs a reset line', { field: '/teacher/resetReplies' });
  const channels = new Set<LineChannel>();
  let isInStep = false;

  async function drop(channel: LineChannel): Promise<void> {
    await channel.close();
    channels.delete(channel);
  }

  /** After a fault, a late line could be taken for the next input's output. */
  async function talk<T>(channel: LineChannel, work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      await drop(channel);
      throw error;
    }
  }

  async function start(attempt: Attempt): Promise<LineSession> {
    const channel = connect();
    channels.add(channel);
    if (greets) await talk(channel, () => channel.receive(attempt));
    const step = (input: string, deadline: Attempt): Promise<string> =>
      talk(channel, async () => {
        channel.send(input);
        const output = await channel.receive(deadline);
        if (!isInStep) await setTimeout(FIRST_WAIT_MS);
        channel.requireSilence();
        isInStep ||= input !== reset;
        return output;
      });
    return { channel, step };
  }

  const system: StatefulSystem<LineSession> = {
    ...(isolated ? { concurrency: ISOLATED_CONCURRENCY } : { concurrency: 1, exclusive: true }),
    async reset(attempt, finished) {
      const kept = reset !== undefined && finished?.channel.isOpen ? finished : undefined;
      if (finished && !kept) await drop(finished.channel);
      const session = kept ?? (await start(attempt));
      if (reset === undefined) return session;
      if (resetReplies) await session.step(reset, attempt);
      else session.channel.send(reset);
      return session;
    },
  };
  return {
    ...mealyTeacher(system, context),
    async close() {
      await Promise.all([...channels].map(drop));
    },
  };
}

function connectorOf(description: Described<'lines'>): () => LineChannel {
  const { argv, address } = description;
  const hide = secretHider(description);
  if ((argv === undefined) === (address === undefined))
    throw new InputError('a lines teacher has either argv or address', { field: '/teacher' });
  if (argv) {
    checkArgv(argv);
    return () => LineChannel.toProgram(argv, hide);
  }
  const parts: Partial<Record<string, string>> = ADDRESS.exec(address ?? '')?.groups ?? {};
  const [host, port] = [parts.bracketed ?? parts.plain, Number(parts.port)];
  if (host === undefined || port < 1 || port > 65_535)
    throw new InputError('an address is a host and a port, such as localhost:7000', {
      field: '/teacher/address',
    });
  return () => LineChannel.toSocket(host, port, hide);
}

function requireOneLine(text: string, field: string): void {
  if (/[\r\n\p{Surrogate}]/u.test(text))
    throw new InputError(`${JSON.stringify(text)} cannot be sent as one line`, { field });
}
