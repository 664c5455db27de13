import { readFileSync } from 'node:fs';
import { type ConnectionOptions, createSecureContext, rootCertificates } from 'node:tls';
import { Agent, type Dispatcher, EnvHttpProxyAgent } from 'undici';
import { InputError, messageOf } from '../../automata/errors.js';
import type { TeacherContext } from '../context.js';
import type { NetworkDescription } from '../description.js';
import { HostRules } from './hosts.js';
import { fill, readSecrets, type Values } from './placeholders.js';
import { poolFor } from './pool.js';

const PEM = '-----BEGIN ';
/** A proxy that hangs up on CONNECT or turns it down, for any reason but credentials or a system that is away. */
const NO_TUNNEL = /^Proxy response \((40[0-5]|501)\)/;

/** The way to a system: direct, within the server's host rules, or through a proxy. */
export class Network {
  readonly rules: HostRules | undefined;
  readonly hasProxy: boolean = false;
  readonly #dispatcher: Dispatcher;
  /** For plain HTTP, through a proxy that opens no tunnel for it. A tunnel comes first, as it alters nothing. */
  readonly #forwarder: Dispatcher | undefined;
  #forwards = false;

  constructor({ proxy, tls }: NetworkDescription, context: TeacherContext) {
    if (context.untrusted) {
      if (proxy !== undefined || tls) throw forOperators(tls ? 'tls' : 'proxy');
      this.rules = new HostRules(context.untrusted.allowHosts);
      this.#dispatcher = this.rules.dispatcher({ factory: poolFor });
      return;
    }
    const secrets = readSecrets([proxy, tls], [], context);
    const connect = tls && tlsOptions(tls, secrets);
    const proxies = proxiesOf(proxy && fill(proxy, secrets));
    if (!proxies) {
      this.#dispatcher = new Agent({ factory: poolFor, connect });
      return;
    }
    const options = { ...proxies, factory: poolFor, connect, proxyTls: { ca: connect?.ca } };
    this.hasProxy = true;
    this.#dispatcher = new EnvHttpProxyAgent(options);
    this.#forwarder = new EnvHttpProxyAgent({ ...options, proxyTunnel: false });
  }

  async request(options: Dispatcher.RequestOptions & { origin: string }): Promise<Dispatcher.ResponseData> {
    const forwarder = options.origin.startsWith('http:') ? this.#forwarder : undefined;
    if (forwarder && this.#forwards) return forwarder.request(options);
    try {
      return await this.#dispatcher.request(options);
    } catch (error) {
      const { name, message } = error as Error;
      if (!forwarder || !(name === 'ProxyConnectionError' || NO_TUNNEL.test(message))) throw error;
      const response = await forwarder.request(options);
      // A proxy that bars the host answers both ways alike, and its page is no reply of the system's.
      if (message.includes(`(${response.statusCode})`) && response.statusCode > 400) {
        await response.body.dump();
        throw error;
      }
      this.#forwards = true;
      return response;
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.#dispatcher.destroy(), this.#forwarder?.destroy()]);
  }
}

function forOperators(field: string): InputError {
  return new InputError(
    `a teacher from the API cannot set ${field}; the operator can offer it as a named teacher`,
    { field: `/teacher/${field}` },
  );
}

function proxiesOf(named: string | undefined): EnvHttpProxyAgent.Options | undefined {
  if (named !== undefined) {
    const url = proxyUrl(named, 'the proxy');
    return { httpProxy: url, httpsProxy: url, noProxy: '' };
  }
  if (process.env.NODE_USE_ENV_PROXY !== '1') return undefined;
  const [httpProxy, httpsProxy] = ['HTTP_PROXY', 'HTTPS_PROXY'].map((name) => {
    const value = process.env[name.toLowerCase()] ?? process.env[name];
    return value ? proxyUrl(value, name) : '';
  });
  return httpProxy || httpsProxy ? { httpProxy, httpsProxy } : undefined;
}

/** The message never quotes it, as it may hold a password. */
function proxyUrl(text: string, name: string): string {
  const url = text.includes('://') ? text : `http://${text}`;
  if (/^https?:/i.test(url) && URL.canParse(url)) return url;
  throw new InputError(`${name} is not a URL such as http://proxy:3128`, { field: '/teacher/proxy' });
}

function tlsOptions(tls: NonNullable<NetworkDescription['tls']>, secrets: Values): ConnectionOptions {
  const read = (field: 'ca' | 'cert' | 'key'): string | undefined => {
    const source = tls[field];
    return source === undefined ? undefined : readPem(fill(source, secrets), `/teacher/tls/${field}`);
  };
  const [ca, cert, key = cert] = [read('ca'), read('cert'), read('key')];
  if (key && !cert)
    throw new InputError('a client key needs its certificate', { field: '/teacher/tls/cert' });
  const passphrase = tls.passphrase && fill(tls.passphrase, secrets);
  const trusted = ca === undefined ? undefined : [...rootCertificates, ca];
  try {
    const secureContext = createSecureContext({ ca: trusted, cert, key, passphrase });
    return { secureContext, ca: trusted, ...(tls.insecure && { rejectUnauthorized: false }) };
  } catch (error) {
    throw new InputError(
      `the client certificate cannot be used; is its key there, and the passphrase right? (${messageOf(error)})`,
      { field: '/teacher/tls' },
    );
  }
}

/** The PEM text itself, or the file that holds it. */
function readPem(source: string, field: string): string {
  if (source.includes(PEM)) return source;
  let text: string;
  try {
    text = readFileSync(source, 'utf8');
  } catch (error) {
    throw new InputError(`cannot read ${source}: ${(error as NodeJS.ErrnoException).code}`, { field });
  }
  if (text.includes(PEM)) return text;
  throw new InputError(`${source} is not in PEM form, which begins ${PEM}…`, { field });
}
