import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { bundle } from './bundle.ts';
import { measure } from './measure.ts';
import type { Case, Suite } from './suite.ts';
import { short } from './verdicts.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
/** What benchmarks are made of, besides the engine. */
const PROGRAMS = ['bench', 'examples', 'assets', 'test/support'];
const TOLERATED = 1.05;
/** V8 compiles the same code better in one process than in another, so a loss must show in this many pairs of them. */
const ATTEMPTS = 3;

/** Writes a commit's files to a folder that lasts as long as this process. */
function checkOut(ref: string): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'able-against-')));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const options = { cwd: ROOT, maxBuffer: 2 ** 30, stdio: 'pipe' } as const;
  const input = execFileSync('git', ['archive', '--end-of-options', `${ref}^{commit}`], options);
  execFileSync('tar', ['-x'], { cwd: folder, input });
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  return folder;
}

/** Those whose names begin with `able`, or all in a case that has no such name. */
function oursIn({ contenders }: Case): string[] {
  const names = Object.keys(contenders);
  const named = names.filter((name) => name.startsWith('able'));
  return named.length > 0 ? named : names;
}

/** Compares our contenders on today's engine and on that of a commit. Throws if git does not know the commit. */
export function against(ref: string) {
  const [asCommitted, withTodaysPrograms, withTodaysEngine] = [checkOut(ref), checkOut(ref), checkOut(ref)];
  for (const path of PROGRAMS) cpSync(join(ROOT, path), join(withTodaysPrograms, path), { recursive: true });
  const config = JSON.parse(readFileSync(join(ROOT, 'tsconfig.json'), 'utf8'));
  for (const sources of Object.values<string[]>(config.compilerOptions.paths)) sources[0] = join(ROOT, sources[0]);
  writeFileSync(join(withTodaysEngine, 'tsconfig.json'), JSON.stringify(config));
  const slower: string[] = [];
  const uncompared: string[] = [];

  /** One suite on today's engine and on the old: today's or, if it imports what that engine lacks, the commit's. */
  async function onBothEngines(name: string, todays: URL): Promise<[URL, URL] | []> {
    const path = `bench/suites/${name}.ts`;
    const build = (folder: string, variant: string) => bundle(pathToFileURL(join(folder, path)), variant);
    try {
      const old = await build(withTodaysPrograms, '-before');
      // An entry point that the commit lacks passes for a package, and fails only here.
      await import(old.href);
      return [todays, old];
    } catch {
      if (!existsSync(join(asCommitted, path))) return [];
      console.log(`  Today's suite needs today's engine, so both run that of ${ref}.`);
      return [await build(withTodaysEngine, '-now'), await build(asCommitted, '-committed')];
    }
  }

  async function comparePair(benchCase: Case, contender: string, suite: URL, old: URL): Promise<[string, number]> {
    const entrants = { now: { suite, contender }, before: { suite: old, contender } };
    let [now, before, unit] = [Infinity, Infinity, ''];
    for (let attempt = 0; attempt < ATTEMPTS && (attempt === 0 || now > before * TOLERATED); attempt++) {
      const measured = await measure({ ...benchCase, targets: [] }, entrants);
      [now, before, unit] = [
        Math.min(now, measured.figures.now),
        Math.min(before, measured.figures.before),
        measured.unit,
      ];
    }
    return [`${short(now)} against ${short(before)} ${unit}`, now === before ? 1 : now / before];
  }

  async function compare(name: string, todays: URL, cases: readonly Case[]): Promise<void> {
    const [suite = todays, old] = await onBothEngines(name, todays);
    const oldCases = old ? ((await import(old.href)) as { default: Suite }).default.cases : [];
    for (const benchCase of cases) {
      console.log(`\n  ${benchCase.name}`);
      const oldCase = oldCases.find((one) => one.name === benchCase.name);
      for (const contender of oursIn(benchCase)) {
        const label = `${name}: ${benchCase.name}: ${contender}`;
        let line: string;
        try {
          if (!old || !oldCase?.contenders[contender]) throw new Error(`It is new since ${ref}.`);
          const [figures, ratio] = await comparePair(benchCase, contender, suite, old);
          if (ratio > TOLERATED) slower.push(`${label}, ${ratio.toFixed(2)}×`);
          line = `${ratio.toFixed(2)}× ${ratio > TOLERATED ? 'SLOWER' : '      '} ${figures}`;
        } catch (error) {
          uncompared.push(label);
          line = `not compared. ${(error as Error).message}`;
        }
        console.log(`    ${contender.padEnd(40)} ${line}`);
      }
    }
  }

  /** Prints what was lost, and tells whether nothing was. */
  function conclude(): boolean {
    if (uncompared.length > 0) console.log(['\nNot compared:', ...uncompared].join('\n  '));
    const heading = `more than 5% slower than at ${ref}`;
    console.log(
      slower.length > 0 ? [`\nThese are ${heading}:`, ...slower].join('\n  ') : `\nNothing compared is ${heading}.`,
    );
    return slower.length === 0;
  }

  return { compare, conclude };
}
