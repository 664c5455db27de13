import { type Static, Type } from '@sinclair/typebox';
import { InputError } from '../automata/errors.js';
import { TeacherSchema } from '../teachers/description.js';
import { pointerTo } from '../formats/common/json-text.js';
import { checker } from '../formats/common/schema-checker.js';
import { LimitsSchema } from './limits.js';
import { closed } from './schemas/common.js';

const Text = Type.String({ minLength: 1 });

const ConfigSchema = Type.Partial(
  closed({
    host: Text,
    port: Type.Integer({ minimum: 0, maximum: 65_535 }),
    data: Text,
    token: Text,
    publicUrl: Text,
    allowHosts: Type.Array(Text),
    teachers: Type.Record(Type.String(), TeacherSchema),
    limits: Type.Partial(LimitsSchema),
  }),
);
export type Config = Static<typeof ConfigSchema>;

/** Throws an `InputError` that names the field at fault. */
export function checkConfig(value: unknown): Config {
  const config = checker(ConfigSchema)(value);
  for (const [name, { type }] of Object.entries(config.teachers ?? {})) {
    if (type !== 'human' && type !== 'named') continue;
    throw new InputError(`teachers.${name} cannot be of type ${type}`, {
      field: `/teachers${pointerTo(name)}`,
    });
  }
  return config;
}
