import { readFileSync } from 'node:fs';
import { type Accepts, ajvFormat, call, packageName, survives, truthy, zodString } from './packages.js';

/** Two published versions of a validator, between which its language really changed. */
export interface Change {
  readonly name: string;
  readonly before: Accepts;
  readonly after: Accepts;
  /** An ordinary string, valid in both, and not chosen to lie near the change. */
  readonly example: string;
  /** The two answer it differently. */
  readonly witness: string;
}

const manifest = readFileSync(new URL('package.json', import.meta.url), 'utf8');
const { dependencies } = JSON.parse(manifest) as { dependencies: Record<string, string | undefined> };

function change(
  [pack, from, to, what]: readonly string[],
  open: (alias: string) => Accepts,
  example: string,
  witness: string,
): Change {
  const version = (number: string): Accepts =>
    open(dependencies[pack] === number ? pack : `${pack}-${number}`);
  return { name: `${pack}-${what}-${to}`, before: version(from), after: version(to), example, witness };
}

function calling(name: string, ...options: unknown[]): (alias: string) => Accepts {
  return (alias) => truthy(call(alias, name, ...options));
}

export const CHANGES: readonly Change[] = [
  // Leading zeros refused.
  change(['validator', '13.11.0', '13.12.0', 'isPort'], calling('isPort'), '8080', '080'),
  // Two parts refused.
  change(
    ['validator', '13.9.0', '13.11.0', 'isJWT'],
    calling('isJWT'),
    'eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiIxIn0.c2ln',
    'a.b',
  ),
  // EUI-64 accepted.
  change(
    ['validator', '13.7.0', '13.9.0', 'isMACAddress'],
    calling('isMACAddress'),
    '00:1a:2b:3c:4d:5e',
    '01:02:03:04:05:06:07:08',
  ),
  // SA, SD, SS and a leading 0 refused.
  change(
    ['validator', '13.11.0', '13.12.0', 'isPostalCode-NL'],
    calling('isPostalCode', 'NL'),
    '1012 AB',
    '1012 SS',
  ),
  // Prefix 45 accepted.
  change(
    ['validator', '13.9.0', '13.11.0', 'isMobilePhone-PL'],
    calling('isMobilePhone', 'pl-PL'),
    '+48512345678',
    '451234567',
  ),
  // Text after the percent form refused.
  change(
    ['validator', '13.7.0', '13.9.0', 'isRgbColor'],
    calling('isRgbColor'),
    'rgb(255,128,0)',
    'rgb(0%,0%,0%)x',
  ),
  // Two-digit alpha accepted.
  change(
    ['validator', '13.15.0', '13.15.26', 'isRgbColor'],
    calling('isRgbColor'),
    'rgb(255,128,0)',
    'rgba(0,0,0,.25)',
  ),
  // Version and variant enforced.
  change(
    ['validator', '13.12.0', '13.15.0', 'isUUID'],
    calling('isUUID'),
    '550e8400-e29b-41d4-a716-446655440000',
    '550e8400-e29b-01d4-a716-446655440000',
  ),
  // Apostrophe accepted, comma refused.
  change(
    ['zod', '3.22.4', '3.23.8', 'email'],
    (alias) => zodString(alias, 'email'),
    'jane@example.com',
    "o'neil@a.io",
  ),
  // Anchored.
  change(
    ['zod', '3.21.4', '3.22.4', 'ulid'],
    (alias) => zodString(alias, 'ulid'),
    '01ARZ3NDEKTSV4RRFFQ69G5FAV',
    '01ARZ3NDEKTSV4RRFFQ69G5FAV!',
  ),
  // Seconds optional.
  change(['zod', '3.23.8', '3.25.76', 'time'], (alias) => zodString(alias, 'time'), '10:30:00', '10:30'),
  // Leading zeros refused.
  change(
    ['ajv-formats', '2.1.1', '3.0.1', 'ipv4'],
    (alias) => ajvFormat(alias, 'ipv4'),
    '192.168.1.1',
    '01.1.1.1',
  ),
  // Versions 6 to 8 and max accepted.
  change(
    ['uuid', '9.0.1', '10.0.0', 'validate'],
    calling('validate'),
    '550e8400-e29b-41d4-a716-446655440000',
    '550e8400-e29b-71d4-a716-446655440000',
  ),
  // Names limited to tokens.
  change(
    ['cookie', '0.6.0', '0.7.0', 'serialize-name'],
    (alias) => survives(call(alias, 'serialize', 'v')),
    'session_id',
    'a;b',
  ),
  // Domains validated.
  change(
    ['cookie', '0.6.0', '0.7.0', 'serialize-domain'],
    (alias) => survives((domain) => call(alias, 'serialize', { domain })('a', 'v')),
    'example.com',
    '.example.com',
  ),
  // Negative decimals accepted, 1-1 refused.
  change(
    ['ms', '2.1.1', '2.1.2', 'parse'],
    (alias) => (text) => text !== '' && call(alias)(text) !== undefined,
    '10m',
    '-10.5h',
  ),
  // Scoped name may not start with a dot.
  change(
    ['validate-npm-package-name', '6.0.0', '6.0.2', 'validForNewPackages'],
    packageName,
    'my-package',
    '@a/.b',
  ),
  // Unescaped dot fixed.
  change(
    ['validator', '13.1.1', '13.6.0', 'isMACAddress'],
    calling('isMACAddress'),
    '00:1a:2b:3c:4d:5e',
    '001ax2b3cx4d5e',
  ),
];
