import { InputError } from '../../automata/errors.js';

/** An option by its long name, or `url` for an argument that follows none. */
export type CurlOption = readonly [name: string, value: string];

const names = (list: string): string[] => list.split(' ');

const WITH_VALUE = names(
  'url request header cookie user user-agent referer oauth2-bearer url-query ' +
    'data data-ascii data-binary data-raw data-urlencode json form form-string',
);
const SWITCHES = names('get head insecure location');

/** These change what curl prints or how long it tries, and not what the system is asked. */
const IDLE_WITH_VALUE = names(
  'output write-out dump-header max-time connect-timeout retry retry-delay max-redirs',
);
const IDLE_SWITCHES = names(
  'compressed globoff path-as-is basic silent show-error verbose include show-headers fail fail-with-body ' +
    'no-buffer no-progress-meter progress-bar http1.1 http2',
);

const SHORT: Partial<Record<string, string>> = {
  '#': 'progress-bar',
  A: 'user-agent',
  b: 'cookie',
  D: 'dump-header',
  d: 'data',
  E: 'cert',
  e: 'referer',
  F: 'form',
  f: 'fail',
  G: 'get',
  g: 'globoff',
  H: 'header',
  I: 'head',
  i: 'include',
  K: 'config',
  k: 'insecure',
  L: 'location',
  m: 'max-time',
  N: 'no-buffer',
  o: 'output',
  S: 'show-error',
  s: 'silent',
  T: 'upload-file',
  u: 'user',
  v: 'verbose',
  w: 'write-out',
  X: 'request',
  x: 'proxy',
};

const OUR_OWN = names('proxy cacert cert key');

/** The options that shape the request, in order. An error names an option and never quotes a value. */
export function curlOptions([program = '', ...args]: readonly string[]): CurlOption[] {
  if (!/(^|[/\\])curl(\.exe)?$/i.test(program))
    throw new InputError('this is not a curl command: in the browser, choose "Copy as cURL"');
  const options: CurlOption[] = [];
  let next = 0;

  /** Tells whether the option took a value. */
  function read(written: string, name: string | undefined, attached: string | undefined): boolean {
    const known = name ?? '';
    if (SWITCHES.includes(known)) options.push([known, '']);
    if ([...SWITCHES, ...IDLE_SWITCHES].includes(known)) return false;
    if (![...WITH_VALUE, ...IDLE_WITH_VALUE].includes(known)) throw unsupported(written, name);
    const value = attached ?? args.at(next++);
    if (value === undefined) throw new InputError(`curl's option ${written} lacks its value`);
    if (WITH_VALUE.includes(known)) options.push([known, value]);
    return true;
  }

  while (next < args.length) {
    const argument = args[next++];
    if (argument.startsWith('--')) {
      const [written] = argument.split('=');
      read(written, written.slice(2), argument === written ? undefined : argument.slice(written.length + 1));
    } else if (argument.startsWith('-')) {
      for (let at = 1; at < argument.length; at++) {
        if (read(`-${argument[at]}`, SHORT[argument[at]], argument.slice(at + 1) || undefined)) break;
      }
    } else options.push(['url', argument]);
  }
  return options;
}

function unsupported(written: string, name: string | undefined): InputError {
  const alias = name === undefined || written.startsWith('--') ? '' : ` (--${name})`;
  const advice = OUR_OWN.includes(name ?? '')
    ? `take it out, and give --${name} to Residua itself`
    : 'take it out if the request works without it';
  return new InputError(`curl's option ${written.slice(0, 40)}${alias} is not supported: ${advice}`);
}
