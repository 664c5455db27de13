/** One try gave no answer, but the next may. The message holds no secret. */
export class Fault extends Error {
  override readonly name: string = 'Fault';

  constructor(
    message: string,
    readonly details: {
      /** How long the system asked to be left alone. */
      readonly retryAfterMs?: number;
      /** Set when the system said that it is being asked too fast. */
      readonly throttled?: boolean;
    } = {},
  ) {
    super(message);
  }
}

/** The start of some output, on one line and with nothing that a terminal would act on. */
export function excerpt(output: string): string {
  const line = output
    .slice(0, 2000)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  return line.length > 200 ? `${line.slice(0, 200)}…` : line;
}

export const CONNECTION_REFUSED = 'the connection was refused (ECONNREFUSED); is the system running?';
