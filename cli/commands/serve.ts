import { dirname, resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { parseKeepingDigits } from '../../formats/common/exact-json.js';
import { parseJson } from '../../formats/common/json-text.js';
import type { Config } from '../../server/config.js';
import { DEFAULTS } from '../../server/defaults.js';
import { collect, wholeNumber } from '../arguments.js';
import { parseFile } from '../input.js';
import { printLine } from '../output.js';

interface Flags extends Pick<Config, 'port' | 'host' | 'data' | 'token' | 'publicUrl'> {
  readonly config?: string;
  readonly allowHost?: string[];
  readonly logLevel: string;
}

const LAST_LOG_MS = 1000;

const EXAMPLES = `
Examples:
  residua serve
  residua serve --port 8080 --data /var/lib/residua
  residua serve --config examples/server-config.json
  RESIDUA_TOKEN=$(openssl rand -hex 24) residua serve --host 0.0.0.0 --allow-host staging.internal`;

export function define(command: Command): void {
  command
    .description('serve the web page and the HTTP API')
    .option(
      '--port <n>',
      `the port, or 0 for any free one (default: ${DEFAULTS.port})`,
      wholeNumber(0, 65_535),
    )
    .option(
      '--host <host>',
      `the address to listen on; any but loopback needs a token (default: ${DEFAULTS.host})`,
    )
    .option('--data <dir>', `where sessions are stored (default: ${DEFAULTS.data})`)
    .option('--config <file>', 'a JSON file of settings, limits and named teachers; flags override it')
    .addOption(new Option('--token <token>', 'the secret that every client must send').env('RESIDUA_TOKEN'))
    .option(
      '--allow-host <host>',
      'a host besides loopback that teachers from the API may reach; repeatable',
      collect,
    )
    .option('--public-url <url>', 'the address that users type, when a proxy or a DNS name stands in front')
    .addOption(
      new Option('--log-level <level>', 'how much to log to standard error')
        .choices(['debug', 'info', 'warn', 'error', 'silent'])
        .default('info'),
    )
    .addHelpText('after', EXAMPLES)
    .action(serve);
}

async function serve({ config: file, allowHost = [], logLevel, ...flags }: Flags): Promise<void> {
  const config = file === undefined ? {} : await readConfig(file);
  const [{ startServer }, { logTo }] = await Promise.all([
    import('../../server/server.js'),
    import('../../server/logging.js'),
  ]);
  const log = logTo(process.stderr, logLevel);
  const allowHosts = [...(config.allowHosts ?? []), ...allowHost];
  const stopped = new Promise<string>((stop) => process.on('SIGINT', stop).on('SIGTERM', stop));
  const server = await startServer({ ...config, ...flags, allowHosts }, log);
  printLine(`Residua is listening on ${server.url}`);
  log.info({ signal: await stopped }, 'shutting down');
  await server.close();
  // All is stored. A log that nobody reads must not keep the process.
  setTimeout(() => process.exit(), LAST_LOG_MS).unref();
}

/** The data folder and modules are found from the file's own folder. */
async function readConfig(file: string): Promise<Config> {
  const { checkConfig } = await import('../../server/config.js');
  const config = await parseFile(file, {}, (text) => checkConfig(parseKeepingDigits(text, parseJson)));
  const beside = (path: string): string => resolve(dirname(file), path);
  if (config.data !== undefined) config.data = beside(config.data);
  for (const teacher of Object.values(config.teachers ?? {})) {
    if (teacher.type === 'module') teacher.path = beside(teacher.path);
  }
  return config;
}
