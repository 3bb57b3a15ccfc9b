import { createWorld, defineComponent, defineResource, defineSystem, f32, i32, Position, u8, Velocity } from 'able-ecs';
import type { World } from 'able-ecs';

// Air hockey for two. It is an ordinary game, and knows nothing of networks or rollback.

/** In pixels, from the centre spot. Player 0 defends the bottom. */
export const RINK = { halfWidth: 160, halfHeight: 230, halfGoal: 68, mallet: 25, puck: 14 } as const;
export const BUTTONS = ['left', 'right', 'up', 'down'];
/** The pieces get these ids in every copy, because they are spawned in this order. */
export const PUCK = 3;
export const PIECES = 3;

/** In pixels a second. */
const MALLET_SPEED = 360;
const PUCK_SPEED = 720;

const Mallet = defineComponent('Mallet', { player: u8() }, { requires: [Position, Velocity] });
const Puck = defineComponent('Puck', { bounce: f32({ default: 0.9 }) }, { requires: [Position, Velocity] });
export const Score = defineResource('Score', { red: i32(), blue: i32(), steps: i32() });

const steerMallets = defineSystem('steerMallets', (world) => {
  const { input } = world;
  const mallets = world.query(Mallet);
  const { player } = world.store(Mallet);
  const position = world.store(Position);
  const velocity = world.store(Velocity);
  return (dt) => {
    const { ids, count } = mallets;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      const across = Number(input.held('right', player[id])) - Number(input.held('left', player[id]));
      const along = Number(input.held('down', player[id])) - Number(input.held('up', player[id]));
      velocity.x[id] += (across * MALLET_SPEED - velocity.x[id]) * 12 * dt;
      velocity.y[id] += (along * MALLET_SPEED - velocity.y[id]) * 12 * dt;
      const side = player[id] === 0 ? 1 : -1;
      const reach = RINK.halfWidth - RINK.mallet;
      const depth = side * (position.y[id] + velocity.y[id] * dt);
      position.x[id] = Math.max(-reach, Math.min(reach, position.x[id] + velocity.x[id] * dt));
      position.y[id] = side * Math.max(RINK.mallet, Math.min(RINK.halfHeight - RINK.mallet, depth));
    }
  };
});

const strikePuck = defineSystem('strikePuck', (world) => {
  const mallets = world.query(Mallet);
  const { bounce } = world.store(Puck);
  const { x, y } = world.store(Position);
  const velocity = world.store(Velocity);
  return () => {
    const { ids, count } = mallets;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      const distance = Math.sqrt((x[PUCK] - x[id]) * (x[PUCK] - x[id]) + (y[PUCK] - y[id]) * (y[PUCK] - y[id]));
      if (distance >= RINK.mallet + RINK.puck || distance === 0) continue;
      const normalX = (x[PUCK] - x[id]) / distance;
      const normalY = (y[PUCK] - y[id]) / distance;
      const closing = (velocity.x[id] - velocity.x[PUCK]) * normalX + (velocity.y[id] - velocity.y[PUCK]) * normalY;
      const impulse = Math.max(0, closing) * (1 + bounce[PUCK]);
      x[PUCK] = x[id] + normalX * (RINK.mallet + RINK.puck);
      y[PUCK] = y[id] + normalY * (RINK.mallet + RINK.puck);
      velocity.x[PUCK] += normalX * impulse;
      velocity.y[PUCK] += normalY * impulse;
    }
  };
});

const slidePuck = defineSystem('slidePuck', (world) => {
  const { bounce } = world.store(Puck);
  const { x, y } = world.store(Position);
  const { x: speedX, y: speedY } = world.store(Velocity);
  return (dt) => {
    const speed = Math.sqrt(speedX[PUCK] * speedX[PUCK] + speedY[PUCK] * speedY[PUCK]);
    const kept = Math.min(1 - 0.15 * dt, PUCK_SPEED / (speed + 1));
    // The table bulges a little at its rim, so that the puck never rests in a corner.
    speedX[PUCK] = speedX[PUCK] * kept - x[PUCK] * 0.3 * dt;
    speedY[PUCK] *= kept;
    x[PUCK] += speedX[PUCK] * dt;
    y[PUCK] += speedY[PUCK] * dt;
    if (Math.abs(x[PUCK]) > RINK.halfWidth - RINK.puck) {
      x[PUCK] = Math.sign(x[PUCK]) * (RINK.halfWidth - RINK.puck);
      speedX[PUCK] = -Math.sign(x[PUCK]) * (Math.abs(speedX[PUCK]) * bounce[PUCK] + 10);
    }
    if (Math.abs(y[PUCK]) > RINK.halfHeight - RINK.puck && Math.abs(x[PUCK]) > RINK.halfGoal) {
      y[PUCK] = Math.sign(y[PUCK]) * (RINK.halfHeight - RINK.puck);
      speedY[PUCK] = -Math.sign(y[PUCK]) * (Math.abs(speedY[PUCK]) * bounce[PUCK] + 10);
    }
  };
});

/** Puts the puck on the centre spot, sliding towards the bottom for 1 and the top for -1. */
export function serve(world: World, towards: number): void {
  const position = world.store(Position);
  const velocity = world.store(Velocity);
  position.x[PUCK] = position.y[PUCK] = 0;
  velocity.x[PUCK] = world.random.int(-160, 160);
  velocity.y[PUCK] = towards * 110;
}

const countGoals = defineSystem('countGoals', (world) => {
  const score = world.resource(Score);
  const { y } = world.store(Position);
  return () => {
    score.steps++;
    if (Math.abs(y[PUCK]) <= RINK.halfHeight) return;
    if (y[PUCK] > 0) score.blue++;
    else score.red++;
    serve(world, y[PUCK] > 0 ? 1 : -1);
  };
});

/** One copy of the game. It has no kernels, so it needs no WebAssembly memory. */
export function createHockey(): World {
  const world = createWorld({ capacity: PIECES, kernels: 'portable' });
  world.spawn(Mallet({ player: 0 }), Position({ y: 170 }));
  world.spawn(Mallet({ player: 1 }), Position({ y: -170 }));
  world.spawn(Puck);
  for (const system of [steerMallets, strikePuck, slidePuck, countGoals]) world.addSystem(system);
  return world;
}
