import type { ChildProcess } from 'node:child_process';
import { fork, spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { bundle } from './bundle.ts';
import type { Request } from './child.ts';
import type { Case } from './suite.ts';

const ROUNDS = 40;
const LEAST_ROUNDS = 5;
const CASE_MS = 4000;

export interface Measurement {
  readonly name: string;
  readonly unit: string;
  /** By contender: the best sample. */
  readonly figures: Readonly<Record<string, number>>;
  /** By contender: bytes of garbage a run, where a target asks. */
  readonly garbage: Readonly<Record<string, number>>;
}

/** A contender, and the bundled suite to take it from. */
export interface Entrant {
  readonly suite: URL;
  readonly contender: string;
}

interface Reply {
  readonly figure: number;
  readonly result: number | string | null;
  readonly timed: boolean;
}

function reply(name: string, child: ChildProcess, request?: Request): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const died = (): void => reject(new Error(`The process of ${name} ended early.`));
    child.once('exit', died);
    child.once('message', (message: Reply) => {
      child.off('exit', died);
      resolve(message);
    });
    if (request) child.send(request);
  });
}

function checkAgreement({ name, tolerance = 1e-4 }: Case, results: ReadonlyMap<string, number | string>): void {
  const [expected] = results.values();
  for (const result of results.values()) {
    const close =
      typeof result === 'number' &&
      typeof expected === 'number' &&
      Math.abs(result - expected) <= tolerance * Math.abs(expected);
    if (!close && result !== expected)
      throw new Error(`The results of ${name} differ: ${JSON.stringify([...results])}`);
  }
}

/** Moves a process's main thread. Cores of a shared machine differ for minutes on end. Without `taskset`, does nothing. */
function moveToCore({ pid }: ChildProcess, core: number): void {
  spawnSync('taskset', ['--pid', '--cpu-list', String(core), String(pid)], { stdio: 'ignore' });
}

/** Contenders take turns, round after round, so that a slow spell of the machine hits them all. */
export async function measure(benchCase: Case, entrants: Readonly<Record<string, Entrant>>): Promise<Measurement> {
  const program = await bundle(new URL('child.ts', import.meta.url));
  const children = new Map<string, ChildProcess>();
  const results = new Map<string, number | string>();
  const figures: Record<string, number> = {};
  const garbage: Record<string, number> = {};
  let timed = true;
  try {
    for (const [name, { suite, contender }] of Object.entries(entrants)) {
      const child = fork(program, [suite.href, benchCase.name, contender], {
        execArgv: ['--expose-gc', '--max-old-space-size=8192'],
        env: { ...process.env, NODE_ENV: 'production' },
      });
      children.set(name, child);
      const ready = await reply(name, child);
      timed = ready.timed;
      if (ready.result !== null) results.set(name, ready.result);
    }
    checkAgreement(benchCase, results);

    const end = performance.now() + CASE_MS;
    for (let round = 0; round < (timed ? ROUNDS : 1) && (round < LEAST_ROUNDS || performance.now() < end); round++) {
      for (const [name, child] of children) {
        if (timed && round % 2 === 0) moveToCore(child, (round / 2) % availableParallelism());
        const { figure } = await reply(name, child, 'sample');
        figures[name] = Math.min(figures[name] ?? Infinity, figure / (benchCase.per?.count ?? 1));
      }
    }
    for (const [name, child] of children) {
      const wanted = benchCase.targets?.some((target) => target.of === name && 'bytesUnder' in target);
      if (wanted) garbage[name] = (await reply(name, child, 'garbage')).figure;
    }
  } finally {
    for (const child of children.values()) if (child.connected) child.send('close' satisfies Request);
  }
  const unit = `${benchCase.unit ?? 'ns'}${benchCase.per ? ` per ${benchCase.per.item}` : ''}`;
  return { name: benchCase.name, unit, figures, garbage };
}
