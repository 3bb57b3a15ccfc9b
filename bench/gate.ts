// Measures `able bench` itself, as built and installed, while another process keeps a core busy.
// Usage: npm run bench:gate -- [count] [--quiet] [--json] [--play]
// `count` comparisons of identical code, 40 by default, and half as many of each planted fault. --quiet drops the load.
// --play measures only the verdict on garbage, on a replay of the starter game.
import { spawn, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { BenchReport } from 'able-ecs/bench';
import { measurePlayGate } from './gate-play.ts';
import { install, root } from './gate-project.ts';
import type { Fault } from './gate-scene.ts';

const SLOWABLE = ['move', 'heat', 'cool'];

/** Sweeps 32 MB, so that it competes for the caches too. It ends when its parent does. */
const LOAD = `
  const cells = new Float64Array(1 << 22);
  const parent = process.ppid;
  while (process.ppid === parent) for (let i = 0; i < cells.length; i++) cells[i] += Math.sqrt(i);`;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { quiet: { type: 'boolean' }, json: { type: 'boolean' }, play: { type: 'boolean' } },
});
const count = Number(positionals[0] ?? 40);
if (!Number.isInteger(count) || count < 1) throw new Error('The count must be a whole number above 0.');
const half = Math.ceil(count / 2);

const project = mkdtempSync(join(tmpdir(), 'able-gate-'));
let installed: string;

function writeScene(file: string, fault: Fault): string {
  const source = `import { gateScene } from './gate-scene.ts';\nexport default gateScene(${JSON.stringify(fault)});\n`;
  writeFileSync(join(project, file), source);
  return file;
}

function compare(fault: Fault): BenchReport {
  const scenes = [writeScene('after.ts', fault), '--against', writeScene('before.ts', {})];
  const command = [join(installed, 'bin/able.js'), 'bench', ...scenes, '--max-bytes', '0', '--json'];
  const begin = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd: project, encoding: 'utf8' });
  if (status !== 0 && status !== 1) throw new Error(stderr);
  const seconds = Math.round((performance.now() - begin) / 100) / 10;
  console.error(`${JSON.stringify(fault)}: exit ${status} after ${seconds} s. ${stderr.trim()}`);
  return { ...JSON.parse(stdout), seconds };
}

const blames = ({ failures }: BenchReport, check: string, system: string): boolean =>
  failures.some((failure) => failure.check === check && failure.system === system);

function measureGate() {
  cpSync(join(root, 'bench/gate-scene.ts'), join(project, 'gate-scene.ts'));
  const same = Array.from({ length: count }, () => compare({}));
  const slowed = Array.from({ length: half }, (_, i) => compare({ slow: SLOWABLE[i % SLOWABLE.length] }));
  const littered = Array.from({ length: half }, () => compare({ litter: true }));
  const all = [...same, ...slowed, ...littered];
  const seconds = all.map((report) => report.seconds).sort((a, b) => a - b);
  return {
    falseAlarms: same.filter(({ passed }) => !passed).length,
    slowdownsCaught: slowed.filter((report, i) => blames(report, 'slowdown', SLOWABLE[i % SLOWABLE.length])).length,
    allocationsCaught: littered.filter((report) => blames(report, 'garbage', 'cool')).length,
    unclear: all.filter(({ warnings }) => warnings.length > 0).length,
    medianSeconds: seconds[seconds.length >> 1],
    longestSeconds: seconds[seconds.length - 1],
  };
}

const load = flags.quiet ? null : spawn(process.execPath, ['--eval', LOAD], { stdio: 'ignore' });
try {
  installed = install(project);
  const whole = flags.play ? null : measureGate();
  const result = whole ?? (await measurePlayGate(project, installed, count));
  const machine = `Node ${process.version}, ${cpus()[0].model}, ${cpus().length} cores, ${load ? 'one' : 'none'} loaded`;
  const table = `| case | measured | target |
| --- | --- | --- |
| false alarms on identical code | ${result.falseAlarms} in ${count} | at most 1 in 40 |
| one small object a step caught | ${result.allocationsCaught} in ${half} | always |${
    whole
      ? `
| a planted 30% slowdown caught | ${whole.slowdownsCaught} in ${half} | at least 19 in 20 |
| too noisy to tell | ${whole.unclear} in ${count + 2 * half} | |
| time to a verdict | median ${whole.medianSeconds} s, longest ${whole.longestSeconds} s | at most 30 s |`
      : ''
  }`;
  console.log(flags.json ? JSON.stringify({ count, ...result, machine }, null, 2) : `${table}\n\n${machine}`);
} finally {
  load?.kill();
  rmSync(project, { recursive: true, force: true });
}
