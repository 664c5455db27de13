import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { parse } from 'node:path';

// `npm run bench -- NAME…` runs bench/suites/NAME.ts, `-- all` runs every suite.
const DEFAULT_SUITES = ['queries', 'speed'];

const suites = readdirSync(new URL('suites', import.meta.url)).map((file) => parse(file).name);
const asked = process.argv.length > 2 ? process.argv.slice(2) : DEFAULT_SUITES;
const chosen = asked.includes('all') ? suites : asked;
const unknown = chosen.find((name) => !suites.includes(name));

if (unknown !== undefined) {
  console.error(`There is no suite "${unknown}". Choose from: ${suites.join(', ')}, all.`);
  process.exitCode = 2;
} else if (chosen.length === 1) {
  const machine = `Node ${process.version}, ${availableParallelism()} × ${cpus()[0].model}`;
  console.log(`\n## ${chosen[0]} (${machine})\n`);
  const suite = (await import(`./suites/${chosen[0]}.js`)) as { run(): Promise<void> | void };
  await suite.run();
} else {
  // A process each, so that no suite inherits another's heap or compiled code.
  for (const name of chosen) {
    const { status } = spawnSync(process.execPath, [...process.execArgv, process.argv[1], name], {
      stdio: 'inherit',
    });
    if (status !== 0) process.exitCode = 1;
  }
  const others = suites.filter((name) => !chosen.includes(name));
  if (others.length > 0) console.log(`More suites, by "npm run bench -- NAME": ${others.join(', ')}, all.`);
}
