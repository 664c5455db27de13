import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import { BlockList, isIP } from 'node:net';
import { Agent, buildConnector, type Dispatcher } from 'undici';
import { InputError } from '../../automata/errors.js';

type Resolver = (hostname: string) => Promise<LookupAddress[]>;

interface Rule {
  readonly name?: string;
  readonly addresses?: BlockList;
  readonly port?: number | undefined;
}

const LOOPBACK = ['127.0.0.0/8', '::1'];
const HOST_AND_PORT = /^(?:\[(?<bracketed>.+)\]|(?<plain>[^:]+))(?::(?<port>\d+))?$/;

/** Where a request that came through the API may go: loopback, and the hosts that the operator allows. */
export class HostRules {
  readonly #rules: Rule[];

  /** Each allowed host is a name, an address or a CIDR range, with a `:port` or without. */
  constructor(
    allowHosts: readonly string[],
    private readonly resolve: Resolver = (hostname) => lookup(hostname, { all: true }),
  ) {
    this.#rules = [...LOOPBACK, ...allowHosts].map(parseRule);
  }

  /** Throws an `InputError` if the URL's host is refused or unknown. Sends it nothing. */
  async vet(url: string, field?: string): Promise<void> {
    const target = new URL(url);
    try {
      await this.#addressesOf(target);
    } catch (error) {
      const message =
        error instanceof InputError ? error.message : `the host ${target.hostname} was not found`;
      throw new InputError(message, { field, cause: error });
    }
  }

  /**
   * Judges each connection anew, and connects to the very addresses that it judged, so a name cannot
   * change its meaning in between. A refused request fails with an `InputError`. The caller closes it.
   */
  dispatcher(options: Agent.Options = {}): Dispatcher {
    const connect: buildConnector.connector = (target, callback) => {
      this.#addressesOf(target)
        .then((addresses) => connectorTo(addresses)(target, callback))
        .catch((error: unknown) => callback(error as Error, null));
    };
    return new Agent({ ...options, connect });
  }

  async #addressesOf(target: Pick<URL, 'hostname' | 'port' | 'protocol'>): Promise<LookupAddress[]> {
    const host = target.hostname.replace(/^\[|\]$/g, '');
    const port = Number(target.port) || (target.protocol === 'https:' ? 443 : 80);
    const addresses = isIP(host) ? [{ address: host, family: isIP(host) }] : await this.resolve(host);
    const rules = this.#rules.filter((rule) => (rule.port ?? port) === port);
    for (const { address } of addresses) {
      if (await this.#allows(rules, host, address)) continue;
      throw new InputError(
        `the server may not reach ${host}: it is not on loopback, nor listed by the operator with --allow-host`,
      );
    }
    return addresses;
  }

  async #allows(rules: Rule[], host: string, address: string): Promise<boolean> {
    if (rules.some((rule) => rule.name === host || rule.addresses?.check(address, familyOf(address))))
      return true;
    const named = await Promise.all(
      rules.map(async ({ name }) => (name ? this.resolve(name).catch(() => []) : [])),
    );
    return named.flat().some((allowed) => allowed.address === address);
  }
}

function connectorTo(addresses: LookupAddress[]): buildConnector.connector {
  return buildConnector({
    autoSelectFamily: true,
    lookup: (_name, _options, found) => found(null, addresses),
  });
}

function familyOf(address: string): 'ipv4' | 'ipv6' {
  return isIP(address) === 6 ? 'ipv6' : 'ipv4';
}

function parseRule(text: string): Rule {
  const parts: Partial<Record<string, string>> = HOST_AND_PORT.exec(text)?.groups ?? {};
  const host = parts.bracketed ?? parts.plain ?? text;
  const port = parts.port === undefined ? undefined : Number(parts.port);
  const widest = host.includes(':') ? 128 : 32;
  const [address, prefix = String(widest)] = host.split('/');
  if (isIP(address) && /^\d+$/.test(prefix) && Number(prefix) <= widest) {
    const addresses = new BlockList();
    addresses.addSubnet(address, Number(prefix), familyOf(address));
    return { addresses, port };
  }
  if (/^[\w.-]+$/.test(host)) return { name: host.toLowerCase(), port };
  throw new InputError(
    `--allow-host ${text} is not a host: give a name, an address or a range such as 10.0.0.0/8, and a :port if you like`,
  );
}
