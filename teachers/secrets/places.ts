import type { TeacherDescription } from '../description.js';
import { mapFields, mapValue, type Visitor } from './fields.js';

/** The name under which the user and password of a URL are visited. */
const URL_CREDENTIALS = 'credentials';

/** What is done to one request of a description, or to its command line. */
export interface Treatment {
  readonly field: Visitor;
  /** For a header, whole. Default: `field`. */
  readonly header?: Visitor;
  /** For each text as a whole, after its fields. */
  readonly text?: (text: string) => string;
}

const isContainer = (value: unknown): value is object => typeof value === 'object' && value !== null;

function mapMembers(value: unknown, map: (member: unknown, key: string) => unknown): unknown {
  if (Array.isArray(value)) return (value as unknown[]).map((item) => map(item, ''));
  if (!isContainer(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, map(member, key)]));
}

/** Treats all that a description sends. Its tests, captures and alphabet stay as they are. */
export function mapSent(
  description: TeacherDescription,
  treatmentOf: (request: unknown) => Treatment,
): TeacherDescription {
  const treat = (request: unknown): unknown => mapRequest(request, treatmentOf(request));
  return mapMembers(treat(description), (member, key) => {
    if (key === 'request' || key === 'reset') return treat(member);
    return key === 'steps' ? mapMembers(member, treat) : member;
  }) as TeacherDescription;
}

export function mapRequest(request: unknown, treatment: Treatment): unknown {
  const { field, header = field, text = (whole: string): string => whole } = treatment;
  const address = (url: unknown): unknown =>
    typeof url === 'string' ? text(mapAddress(url, field)) : mapMembers(url, address);
  const data = (value: unknown, names: readonly string[]): unknown => {
    if (typeof value === 'string')
      return text(names.length > 0 ? mapValue(value, names, field) : mapFields(value, names, field));
    if (isContainer(value))
      return mapMembers(value, (item, key) => data(item, key ? [...names, key] : names));
    if (value === null || value === undefined || typeof value === 'boolean') return value;
    const digits = JSON.stringify(value);
    const visited = field(digits, names);
    return visited === digits ? value : visited;
  };
  if (typeof request === 'string') return address(request);
  return mapMembers(request, (member, key) => {
    if (key === 'url' || key === 'redis' || key === 'proxy') return address(member);
    if (key === 'body' || key === 'form' || key === 'tls') return data(member, []);
    if (key === 'headers') return mapMembers(member, (value, name) => header(String(value), [name]));
    return key === 'argv' ? mapArguments(member as string[], field).map(text) : member;
  });
}

function mapAddress(text: string, visit: Visitor): string {
  // A password with a slash or the like in it makes the URL invalid, and an error then quotes it.
  const credentials = /(?<=:\/\/)(?:[^/?#]*|[^/?#:[]*:(?!\d*(?:[/?#]|$)).{0,500})(?=@)/g;
  return mapFields(
    text.replace(credentials, (found) => visit(found, [URL_CREDENTIALS])),
    [],
    visit,
  );
}

/** An argument goes by the name of the option before it, in a shell's script too. */
function mapArguments(argv: readonly string[], visit: Visitor): string[] {
  const named = (value: string, option: string): string =>
    visit(value, [/^(-u|--user)$/.test(option) && value.includes(':') ? URL_CREDENTIALS : option]);
  return argv.map((argument, at) => {
    const isValue = at > 0 && /^-[\w-]+$/.test(argv[at - 1]) && !argument.startsWith('--');
    const whole = isValue ? named(argument, argv[at - 1]) : argument;
    if (whole !== argument) return whole;
    // In a script, a space ends the value of a variable.
    const parts = argument.split(/(?=\s)(?<==\S*)/).map((part) => mapAddress(part, visit));
    return parts
      .join('')
      .replace(
        /(?<=^|\s)(-[\w-]+) ([^\s'"-]\S*|"[^"]*"|'[^']*')/g,
        (_, option: string, value: string) => `${option} ${named(value, option)}`,
      );
  });
}
