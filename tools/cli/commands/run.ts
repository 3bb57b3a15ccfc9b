import type { Command } from 'commander';
import { findScene } from '../../runner/find-scene.ts';
import { plainLine } from '../../runner/plain-text.ts';
import { withSceneProcess, type SceneProcess } from '../../runner/scene-process.ts';
import { counted, figure, table } from '../../runner/table.ts';
import { takeScene, wholeNumber, worldSettings, type SceneFlags } from '../arguments.ts';
import { describeData } from '../describe-data.ts';
import type runJob from '../jobs/run.ts';
import { print, writeOutput, type JsonFlag } from '../output.ts';

interface RunFlags extends SceneFlags, JsonFlag {
  readonly steps: number;
  readonly svg?: string;
}

async function run(name: string, flags: RunFlags): Promise<void> {
  const { result, svg } = await withSceneProcess(
    findScene(name),
    { job: 'tools/cli/jobs/run', timeout: flags.timeout },
    (scene: SceneProcess<typeof runJob>) =>
      scene.call('run', worldSettings(flags), flags.steps, flags.svg !== undefined),
  );
  if (flags.svg !== undefined && svg !== null) writeOutput(flags.svg, svg);

  print(result, flags, ({ scene, steps, entities, kernels, hash, counts, report }) => {
    const used = Object.entries(counts).filter(([, count]) => count > 0);
    const population = counted(entities, 'entity', 'entities');
    const sections = [
      `${plainLine(scene)} at step ${figure(steps)}: ${population}, ${kernels} kernels, hash ${hash}`,
      used.length > 0 && table(used, ['component', 'entities']),
      report !== null && describeData(report, 'report'),
      flags.svg !== undefined && `Wrote ${plainLine(flags.svg)}`,
    ];
    return sections.filter(Boolean).join('\n\n');
  });
}

/** `able run` */
export function addRun(program: Command): void {
  takeScene(program.command('run').description('run a scene without a browser, and report on its world'))
    .option('--steps <n>', 'how many steps of 1/60 s', wholeNumber(0), 60)
    .option('--svg <file>', 'write the last frame as a self-contained picture')
    .action(run);
}
