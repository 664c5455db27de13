import { type TInteger, type TOptional, Type } from '@sinclair/typebox';
import { ASKING_RANGES } from './asking.js';

/** Makes the schemas of optional whole numbers, each within its named range. */
export function wholeNumberIn<Name extends string>(
  ranges: Readonly<Record<Name, readonly [number, number]>>,
): (name: Name, description: string) => TOptional<TInteger> {
  return (name, description) => {
    const [minimum, maximum] = ranges[name];
    return Type.Optional(Type.Integer({ minimum, maximum, description }));
  };
}

const whole = wholeNumberIn(ASKING_RANGES);

/** Checks `AskingSettings` that arrive as JSON. */
export const AskingSchema = Type.Object({
  repeat: whole('repeat', 'Ask each word this many times, and take the vote'),
  concurrency: whole('concurrency', 'How many requests may be in flight'),
  join: Type.Optional(Type.String({ description: 'What stands between the symbols in {word}' })),
  within: Type.Optional(
    Type.String({ description: 'With no alphabet, the characters that may be sent, such as [ -~]' }),
  ),
  timeoutMs: whole('timeoutMs', 'How long to wait for one reply'),
  retries: whole('retries', 'How often to try again after a fault'),
  rate: Type.Optional(Type.Number({ exclusiveMinimum: 0, description: 'The most requests in a second' })),
});
