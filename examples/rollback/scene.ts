import {
  Circle,
  defineScene,
  effectsPlugin,
  Fillable,
  Opacity,
  Outline,
  picturePlugin,
  Position,
  shakePlugin,
  type World,
} from 'able-ecs';
import { drawRinks } from './draw-rinks.ts';
import { PIECES, PUCK, RINK } from './hockey.ts';
import { logTick, startMatch, tuneNetwork } from './log-tick.ts';
import { runMachines } from './run-machines.ts';
import { followScreen, keepSplit, splitScreen, TEAM_COLORS } from './split-screen.ts';
import { Machine, Match, Mirrors, Network } from './state.ts';

function spawnRink(world: World, player: number, rinkX: number): void {
  world.spawn(Machine({ player }), Position({ x: rinkX }));
  for (let piece = 1; piece <= PIECES; piece++) {
    const color = piece === PUCK ? 0xf8f9fa : TEAM_COLORS[piece - 1];
    const circle = Circle({ radius: piece === PUCK ? RINK.puck : RINK.mallet });
    const start = Position({ x: rinkX, y: piece === PUCK ? 0 : piece === 1 ? 170 : -170 });
    // A ring shows where the other machine has the piece.
    world.spawn(
      Mirrors({ peer: 1 - player, piece, rinkX }),
      circle,
      start,
      Outline({ color, width: 2 }),
      Opacity({ alpha: 0.5 }),
    );
    world.spawn(Mirrors({ peer: player, piece, rinkX }), circle, start, Fillable({ color }));
  }
}

export default defineScene(
  'rollback',
  (world, { delay, loss }) => {
    picturePlugin(world, { width: 920, height: 760, fill: true, background: 0x0b1220, letterboxColor: 0x0b1220 });
    effectsPlugin(world);
    shakePlugin(world);
    Object.assign(world.resource(Network), { delay, loss });
    spawnRink(world, 0, -225);
    spawnRink(world, 1, 225);
    splitScreen(world);
    startMatch(world);
    for (const system of [keepSplit, followScreen, tuneNetwork, logTick, runMachines]) world.addSystem(system);
    world.addSystem(drawRinks, { phase: 'draw' });
  },
  {
    description: 'Air hockey on two machines over a bad network: each guesses, rewinds, and ends up agreeing.',
    options: { delay: 100, loss: 10 },
    capacity: 64,
    report(world) {
      const { settled, disagreements, verdict } = world.resource(Match);
      const machines = Array.from(world.query(Machine), (id) => {
        const { player, step, guessed, resimulated, red, blue } = world.get(id, Machine);
        return { player, step, guessed, resimulated, red, blue };
      });
      return { settled, disagreements, verdict, machines };
    },
  },
);
