import { readFileSync } from 'node:fs';
import { openReplay } from 'able-ecs';
import { GAMES, replayFile } from '../../test/examples/replays/play.ts';
import { allocatedBy } from '../harness/garbage.ts';
import type { Case, Subject, Suite } from '../harness/suite.ts';

const MINUTE = 3600;
const WARM_MINUTES = 15;
/** In a single lap, one function that V8 compiles meanwhile would count for ten bytes a frame. */
const COUNTED_FRAMES = 10_000;

/** A game's replay, which starts over at its end. V8 has its default flags. */
async function openGame(name: string) {
  const { default: scene } = await import(`../../examples/${name}/scene.ts`);
  const bytes = readFileSync(new URL(`../../test/examples/replays/${replayFile(name)}`, import.meta.url));
  const playback = openReplay(scene, bytes, { assets: await scene.loadAssets() });
  const { world } = playback;
  const start = world.snapshot();
  const inputs = playback.inputs();

  function play(from: number, to: number, steps = true): void {
    for (let i = from; i < to; i++) {
      world.input.feed(inputs[i].events);
      if (!steps) continue;
      world.step(1 / 60);
      world.draw(0.5);
    }
  }

  return {
    steps: inputs.length,
    play,
    rewind: () => world.restore(start),
    isPlaying: (): boolean => scene.report(world).state === 'play',
    /** Less what it takes to make the input events, and to measure. */
    bytes: (from: number, to: number) => allocatedBy(() => play(from, to)) - allocatedBy(() => play(from, to, false)),
  };
}

async function firstMinute(name: string): Promise<Subject> {
  const game = await openGame(name);
  let bytes = 0;
  for (let left = MINUTE; left > 0; left -= game.steps) {
    game.rewind();
    bytes += game.bytes(0, Math.min(left, game.steps));
  }
  return { run() {}, figure: () => bytes / MINUTE };
}

/** Without `menus`, only the frames that begin and end in the state `play` count. */
async function later(name: string, menus: boolean): Promise<Subject> {
  const game = await openGame(name);
  const counts = Array.from({ length: game.steps }, (_, i) => {
    const wasPlaying = game.isPlaying();
    game.play(i, i + 1);
    return menus || (wasPlaying && game.isPlaying());
  });
  for (let steps = 0; steps < WARM_MINUTES * MINUTE; steps += game.steps) {
    game.rewind();
    game.play(0, game.steps);
  }
  const laps = Math.ceil(COUNTED_FRAMES / game.steps);
  let bytes = 0;
  for (let lap = 0; lap < laps; lap++) {
    game.rewind();
    for (let from = 0, to = 1; from < game.steps; to++) {
      if (counts[to] === counts[from]) continue;
      const made = game.bytes(from, to);
      if (counts[from]) bytes += made;
      from = to;
    }
  }
  return { run() {}, figure: () => bytes / laps / counts.filter(Boolean).length };
}

const ofEachGame = (name: string, subject: (game: string) => Promise<Subject>): Case => ({
  name,
  unit: 'B a frame',
  contenders: Object.fromEntries(GAMES.map((game) => [game, () => subject(game)])),
});

export default {
  title: 'Garbage of step and draw, over a replay of each game',
  cases: [
    {
      ...ofEachGame(`in play, after ${WARM_MINUTES} minutes`, (game) => later(game, false)),
      targets: GAMES.map((of) => ({ of, atMost: 15 })),
    },
    ofEachGame('the same with menus and the loading of levels', (game) => later(game, true)),
    ofEachGame('all of the first minute', firstMinute),
  ],
} satisfies Suite;
