import { closeSync } from 'node:fs';
import { connect, Socket } from 'node:net';
import type { Readable, Writable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { CONNECTION_REFUSED, excerpt, Fault } from '../black-box/fault.js';
import { Program } from '../black-box/program.js';
import { type Deadline, within } from '../black-box/time.js';
import { MAX_REPLY_BYTES, TOO_LONG } from '../replies/body.js';
import { TeacherError } from '../teacher-error.js';
import { realPipes } from './real-pipes.js';

/** A program gets this long to leave by itself once its input has ended. */
const LEAVE_MS = 500;

interface Ends {
  readonly name: string;
  readonly input: Writable;
  readonly output: Readable;
  /** Rejects with the cause when no more lines will come. */
  readonly lost: Promise<never>;
  close(): Promise<void>;
}

/** A program or a socket that is talked to in lines. After a fault it is closed for good. */
export class LineChannel {
  readonly #lines: string[] = [];
  #partial = '';
  #failure: Error | undefined;
  #wake: (() => void) | undefined;
  #closing: Promise<void> | undefined;

  private constructor(
    private readonly ends: Ends,
    private readonly hide: (text: string) => string,
  ) {
    ends.input.on('error', () => undefined);
    ends.output.setEncoding('utf8').on('data', (text: string) => this.#hear(text));
    ends.lost.catch((error: unknown) => this.#fail(error as Error));
  }

  static toProgram(argv: readonly string[], hide: (text: string) => string): LineChannel {
    const { program, input, output } = startPiped(argv, hide);
    // Its last line may still be on the way when it exits.
    const drained = new Promise((resolve) => output.on('close', resolve));
    const lost = program.ended.then(async ({ account }) => {
      await Promise.race([drained, setTimeout(LEAVE_MS, undefined, { ref: false })]);
      throw new Fault(account);
    });
    const close = async (): Promise<void> => {
      input.end();
      await Promise.race([
        program.ended.catch(() => undefined),
        setTimeout(LEAVE_MS, undefined, { ref: false }),
      ]);
      program.kill();
      input.destroy();
      output.destroy();
    };
    return new LineChannel({ name: `the command ${argv[0]}`, input, output, lost, close }, hide);
  }

  static toSocket(host: string, port: number, hide: (text: string) => string): LineChannel {
    const name = `${host}:${port}`;
    const socket = connect({ host, port, noDelay: true });
    const lost = new Promise<never>((_, reject) => {
      socket.on('error', ({ code, message }: NodeJS.ErrnoException) => {
        const refused = code === 'ECONNREFUSED' && CONNECTION_REFUSED;
        reject(new Fault(`${name}: ${refused || (code ?? message)}`));
      });
      socket.on('close', () => reject(new Fault(`${name} closed the connection`)));
    });
    const close = (): Promise<void> => Promise.resolve(void socket.destroy());
    return new LineChannel({ name, input: socket, output: socket, lost, close }, hide);
  }

  get isOpen(): boolean {
    return this.#failure === undefined;
  }

  /** A line that nothing asked for would shift every later output by one, so it stops the run. */
  send(line: string): void {
    this.requireSilence();
    this.ends.input.write(`${line}\n`);
  }

  requireSilence(): void {
    if (this.#lines.length === 0) return;
    throw new TeacherError(
      `${this.ends.name} wrote a line too many, ${JSON.stringify(excerpt(this.hide(this.#lines[0])))}. ` +
        'Each input gets one line; see "resetReplies" if the reset gets one, and "greets" if it speaks first',
    );
  }

  async receive(deadline: Deadline): Promise<string> {
    if (this.#lines.length === 0 && this.isOpen) {
      const heard = new Promise<void>((wake) => (this.#wake = wake));
      await within(
        { ...deadline, who: `${this.ends.name} wrote no whole line (is its output flushed?) and` },
        heard,
      );
    }
    const line = this.#lines.shift();
    if (line !== undefined) return line;
    throw this.#failure ?? new Fault(`${this.ends.name} wrote no line`);
  }

  close(): Promise<void> {
    this.#failure ??= new Fault(`${this.ends.name} was closed`);
    this.#wake?.();
    return (this.#closing ??= this.ends.close());
  }

  #hear(text: string): void {
    if (!this.isOpen) return;
    const lines = text.split('\n');
    lines[0] = this.#partial + lines[0];
    this.#partial = lines.pop() ?? '';
    // Two more than is ever asked for at once are enough to show that there are too many.
    this.#lines.push(
      ...lines.slice(0, Math.max(0, 4 - this.#lines.length)).map((line) => line.replace(/\r$/, '')),
    );
    if (this.#partial.length > MAX_REPLY_BYTES)
      this.#fail(new Fault(`${this.ends.name} wrote a line ${TOO_LONG}`));
    else if (lines.length > 0) this.#wake?.();
  }

  #fail(failure: Error): void {
    this.#failure ??= failure;
    void this.close();
  }
}

function startPiped(
  argv: readonly string[],
  hide: (text: string) => string,
): { program: Program; input: Writable; output: Readable } {
  const pipes = realPipes();
  if (!pipes) {
    const program = new Program(argv, 'pipe', 'pipe', hide);
    return { program, input: program.child.stdin as Writable, output: program.child.stdout as Readable };
  }
  const input = new Socket({ fd: pipes.input.write, readable: false });
  const output = new Socket({ fd: pipes.output.read, writable: false });
  try {
    return { program: new Program(argv, pipes.input.read, pipes.output.write, hide), input, output };
  } catch (error) {
    input.destroy();
    output.destroy();
    throw error;
  } finally {
    closeSync(pipes.input.read);
    closeSync(pipes.output.write);
  }
}
