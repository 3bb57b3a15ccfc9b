// After a change to a game's rules, raise the number in `replayFile`, and run:
// npx tsx scripts/run-script.ts test/examples/replays/record.ts
import { writeFileSync } from 'node:fs';
import { recordReplay, type World } from 'able-ecs';
import adventure from '../../../examples/adventure/scene.ts';
import breakout from '../../../examples/breakout/scene.ts';
import platformer from '../../../examples/platformer/scene.ts';
import swarm from '../../../examples/swarm/scene.ts';
import { adventurer } from '../adventure/bot.ts';
import { chaseBall } from '../breakout/player.ts';
import { runner } from '../platformer/bots.ts';
import { survivor } from '../swarm/bots.ts';
import { replayFile } from './play.ts';

function paddler(world: World) {
  world.input.tap('Space');
  return (step: number) => chaseBall(world, step, step < 900 ? 'keys' : 'finger');
}

const games = [
  { scene: breakout, bot: paddler, steps: 1500 },
  { scene: platformer, bot: runner, steps: 1800 },
  { scene: swarm, bot: survivor, steps: 600, options: { size: 1000 } },
  { scene: adventure, bot: (world: World) => adventurer(world), skipped: 900, steps: 1000 },
];

for (const { scene, bot, skipped = 0, steps, options } of games) {
  const world = scene.createWorld({ seed: 7, options, assets: await scene.loadAssets() });
  const early = skipped > 0 ? undefined : recordReplay(world, { hashEvery: 10 });
  const act = bot(world);
  function play(from: number, to: number): void {
    for (let step = from; step < to; step++) {
      act(step);
      world.step(1 / 60);
    }
  }
  play(0, skipped);
  const recording = early ?? recordReplay(world, { hashEvery: 10 });
  play(skipped, skipped + steps);
  writeFileSync(new URL(replayFile(scene.name), import.meta.url), recording.bytes());
  if (scene === adventure)
    writeFileSync(new URL('../../../tools/create/adventure/test/play.replay', import.meta.url), recording.bytes());
  console.log(scene.name, scene.report(world));
  world.destroy();
}
