import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { accessLog } from '../access-log.js';
import { type Cell, printTable } from '../table.js';
import { timed } from '../timed.js';

// Whole processes side by side. Needs `npm run build:node`, and zstd, grep and rg on the path.

const MEGABYTES = Number(process.env.LOG_MEGABYTES ?? 200);
const RUNS = 5;
const MAIN = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
const REPORT_MEMORY = `data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))`;

/** Each means the same to grep, to rg and to JavaScript. */
const PATTERNS = [
  'POST',
  '" (404|500) ',
  'id=[0-9]*77 ',
  String.raw`GET /api/[a-z]+/.*\.png`,
  String.raw`^[0-9]{1,2}\.[0-9]+\.[0-9]+\.[0-9]+ `,
  'T2[0-3]:[0-9]{2}:[0-9]{2}Z.*Firefox/1[01][0-9]',
  '[a-z]{6}/[a-z]{5}',
];

export async function run(): Promise<void> {
  if (!existsSync(MAIN)) throw new Error('Run "npm run build:node" first.');
  const folder = mkdtempSync(join(tmpdir(), 'residua-logs-'));
  try {
    await writeFile(join(folder, 'log'), accessLog(MEGABYTES * 1e6));
    measure(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function measure(folder: string): void {
  const shell = (command: string, pattern = ''): { output: string; errors: string; ms: number } => {
    // A bare environment: Node takes longer to read extra certificates, if it is told of any, than to start.
    const env = {
      PATH: process.env.PATH,
      LANG: 'C.UTF-8',
      NODE: process.execPath,
      MAIN,
      REPORT_MEMORY,
      P: pattern,
    };
    const [{ status, stdout, stderr }, ms] = timed(() =>
      spawnSync('sh', ['-c', command], { cwd: folder, env, encoding: 'utf8' }),
    );
    if (status !== 0) throw new Error(`${command} failed: ${stderr}`);
    return { output: stdout.trim(), errors: stderr, ms };
  };
  const withMemory = (args: string): [ms: number, megabytes: number] => {
    const { ms, errors } = shell(`"$NODE" --import "$REPORT_MEMORY" "$MAIN" ${args}`);
    return [ms, Math.round(Number(errors.trim().split('\n').at(-1)) * 0.001024)];
  };
  const megabytes = (file: string): number => statSync(join(folder, file)).size / 1e6;

  const [packMs, packMemory] = withMemory('pack log -o log.slp');
  const zstdMs = shell('zstd -3 -q log').ms;
  shell('"$NODE" "$MAIN" unpack log.slp | cmp - log');
  const speed = (ms: number): number => Math.round(megabytes('log') / (ms / 1000));
  printTable(
    [`A log of ${MEGABYTES} MB`, 'Size, MB', 'MB/s', 'Memory, MB'],
    [
      ['`residua pack`', megabytes('log.slp').toFixed(1), speed(packMs), packMemory],
      ['`zstd -3`', megabytes('log.zst').toFixed(1), speed(zstdMs), ''],
    ],
  );

  const search = (file: string): string => `"$NODE" "$MAIN" search "regex:$P" ${file} --partial --count`;
  const commands = [search('log.slp'), 'zstd -dc log.zst | grep -Ec "$P"', search('log'), 'rg -c "$P" log'];
  const totals = commands.map(() => 0);
  const cells = ([packed, piped, plain, rg]: number[]): Cell[] => [
    packed,
    piped,
    (packed / piped).toFixed(2),
    plain,
    rg,
  ];
  const rows = PATTERNS.map((pattern) => {
    const runs = Array.from({ length: RUNS }, () => commands.map((command) => shell(command, pattern)));
    const counts = new Set(runs.flat().map(({ output }) => output));
    if (counts.size > 1) throw new Error(`the counts for ${pattern} differ: ${[...counts].join(', ')}`);
    const medians = commands.map((_, i) => runs.map((one) => one[i].ms).sort((a, b) => a - b)[RUNS >> 1]);
    medians.forEach((ms, i) => (totals[i] += ms));
    return [`\`${pattern.replaceAll('|', '\\|')}\``, Number([...counts][0]), ...cells(medians)];
  });
  printTable(
    ['Pattern', 'Lines', 'Packed, ms', '`zstd -dc \\| grep -Ec`', 'Ratio', 'Plain, ms', '`rg -c`'],
    [...rows, ['All', '', ...cells(totals)]],
  );
  console.log(
    `The plain file is searched in ${withMemory('search regex:.*POST.* log --count')[1]} MB of memory.`,
  );
}
