import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { measureGarbage } from '../tools/bench/garbage.ts';
import { root } from './gate-project.ts';

/** As in the starter's `npm run bench`. */
const MAX_BYTES = 15;
const STEERING = '    velocity.x = hero.speed';

/** Counts the garbage of the starter game on its replay: as it is, and with one small object a step in `steer`. */
export async function measurePlayGate(project: string, installed: string, count: number) {
  const module = pathToFileURL(join(installed, 'dist/tools/bench/garbage.js'));
  const built: { measureGarbage: typeof measureGarbage } = await import(module.href);
  const template = join(root, 'tools/create/template');
  const source = readFileSync(join(template, 'src/scene.ts'), 'utf8');
  const world = { replay: readFileSync(join(template, 'test/play.replay')) };
  const trial = { world, process: { timeout: 60 }, maxSlowdown: 0, maxBytes: MAX_BYTES, maxTime: 25, progress() {} };

  /** For each run, who was blamed. */
  async function blamed(label: string, code: string, runs: number): Promise<string[]> {
    const scene = { label, path: join(project, label) };
    writeFileSync(scene.path, code);
    const verdicts = [];
    while (verdicts.length < runs) {
      const { systems, between } = await built.measureGarbage(scene, trial);
      const figures = [...systems, ['(between systems)', between] as const].filter(([, bytes]) => bytes > 0);
      console.error(`${label}: ${figures.join('; ')}`);
      verdicts.push(figures.flatMap(([name, bytes]) => (bytes > MAX_BYTES ? [name] : [])).join());
    }
    return verdicts;
  }

  const littered = `const kept = [{}];\n${source.replace(STEERING, 'kept[0] = { hero };\n$&')}`;
  return {
    falseAlarms: (await blamed('starter.ts', source, count)).filter((names) => names !== '').length,
    allocationsCaught: (await blamed('litter.ts', littered, Math.ceil(count / 2))).filter((n) => n === 'steer').length,
  };
}
