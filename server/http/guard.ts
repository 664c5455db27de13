import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { BlockList, isIP } from 'node:net';
import { hostname as machineName } from 'node:os';
import { InputError } from '../../automata/errors.js';
import { Refusal } from '../problem.js';
import type { Access } from '../schemas/sessions.js';
import { OWN_PATHS } from './public-path.js';

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet('127.0.0.0', 8);
LOOPBACK.addAddress('::1', 'ipv6');

function isLoopback(host: string): boolean {
  const family = isIP(host);
  return family === 0 ? host === 'localhost' : LOOPBACK.check(host, family === 4 ? 'ipv4' : 'ipv6');
}

export function digestOf(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

interface GuardOptions {
  readonly host: string;
  readonly token?: string | undefined;
  readonly publicUrl?: string | undefined;
}

/** Decides who is let in, over HTTP and socket.io alike. */
export class Guard {
  /** Whether other machines can reach the server, directly or through a proxy. */
  readonly isOpen: boolean;
  /** Of the public URL, without a last slash. */
  readonly publicPath: string;
  readonly #exposed: boolean;
  readonly #names: readonly string[];
  readonly #publicUrl: URL | undefined;
  readonly #digest: Buffer | undefined;

  /** Throws an `InputError` if others could reach the server and there is no token. */
  constructor({ host, token, publicUrl }: GuardOptions) {
    this.#publicUrl = publicUrl === undefined ? undefined : readPublicUrl(publicUrl);
    this.publicPath = this.#publicUrl ? pathOf(this.#publicUrl) : '';
    this.#exposed = !isLoopback(host.toLowerCase());
    this.isOpen = this.#exposed || publicUrl !== undefined;
    this.#names = this.#exposed ? [host, machineName()].map((name) => name.toLowerCase()) : [];
    this.#digest = token === undefined ? undefined : Buffer.from(digestOf(token));
    if (token !== undefined && !/^[!-~]+$/.test(token)) {
      throw new InputError('the token must be visible ASCII characters, at least one, and no spaces');
    }
    if (token === undefined && this.isOpen) {
      const flag = this.#exposed ? `--host ${host}` : '--public-url';
      throw new InputError(
        `${flag} opens the server to other machines, so it needs --token or RESIDUA_TOKEN`,
      );
    }
  }

  /** Keeps other sites' pages out, even those that point their own name at this machine. */
  checkOrigin({ host = '', origin }: IncomingHttpHeaders): void {
    if (!this.#isOwn(URL.parse(`http://${host}`)?.hostname ?? '')) {
      throw new Refusal(
        403,
        `the Host ${JSON.stringify(host)} is foreign; --public-url names another address`,
      );
    }
    const isOwn = [`http://${host}`, `https://${host}`, this.#publicUrl?.origin].includes(origin);
    if (origin !== undefined && !isOwn)
      throw new Refusal(403, `the Origin ${JSON.stringify(origin)} is foreign`);
  }

  /** The address under which the caller knows this server, without a last slash. */
  originOf({ host = '' }: IncomingHttpHeaders): string {
    return (this.#publicUrl?.origin ?? `http://${host}`) + this.publicPath;
  }

  /** `sharedBy` gives the session of which a token is a share link. */
  accessOf(token: string | undefined, sharedBy: (token: string) => string | undefined): Access {
    if (token === undefined) {
      if (this.#digest === undefined) return { role: 'operator' };
      throw new Refusal(401, 'this server needs a token: send "Authorization: Bearer TOKEN"');
    }
    const sessionId = sharedBy(token);
    if (sessionId !== undefined) return { role: 'guest', sessionId };
    if (this.#digest && timingSafeEqual(this.#digest, Buffer.from(digestOf(token))))
      return { role: 'operator' };
    throw new Refusal(401, 'the token is wrong, or the share link was revoked');
  }

  /** Any address will do on an exposed server, since only a name can be rebound. */
  #isOwn(hostname: string): boolean {
    const bare = hostname.replace(/^\[|\]$/g, '');
    if (isLoopback(bare) || hostname === this.#publicUrl?.hostname) return true;
    return this.#exposed && (isIP(bare) !== 0 || this.#names.includes(bare));
  }
}

export function bearerOf({ authorization = '' }: IncomingHttpHeaders): string | undefined {
  return /^Bearer +(\S+)$/i.exec(authorization)?.[1];
}

const pathOf = ({ pathname }: URL): string => pathname.replace(/\/+$/, '');

function readPublicUrl(text: string): URL {
  const url = URL.parse(text);
  if (!url || !/^https?:$/.test(url.protocol))
    throw new InputError('--public-url must be an address such as https://example.com/residua');
  if (!OWN_PATHS.includes(pathOf(url))) return url;
  throw new InputError(`--public-url cannot have the path ${pathOf(url)}, which the server uses itself`);
}
