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

const puck = { puck: Puck, position: Position, velocity: Velocity };

const steerMallets = defineSystem('steerMallets', (world) =>
  world.each({ mallet: Mallet, position: Position, velocity: Velocity }, ({ mallet, position, velocity }, { dt }) => {
    const { input } = world;
    const { player } = mallet;
    const across = Number(input.held('right', player)) - Number(input.held('left', player));
    const along = Number(input.held('down', player)) - Number(input.held('up', player));
    velocity.x += (across * MALLET_SPEED - velocity.x) * 12 * dt;
    velocity.y += (along * MALLET_SPEED - velocity.y) * 12 * dt;
    const side = player === 0 ? 1 : -1;
    const reach = RINK.halfWidth - RINK.mallet;
    const depth = side * (position.y + velocity.y * dt);
    position.x = Math.max(-reach, Math.min(reach, position.x + velocity.x * dt));
    position.y = side * Math.max(RINK.mallet, Math.min(RINK.halfHeight - RINK.mallet, depth));
  }),
);

const strikePuck = defineSystem('strikePuck', (world) =>
  world.each(puck, ({ puck: { bounce }, position, velocity }) => {
    for (const mallet of world.query(Mallet)) {
      const { x, y } = world.ref(mallet, Position);
      const swing = world.ref(mallet, Velocity);
      const distance = Math.sqrt((position.x - x) * (position.x - x) + (position.y - y) * (position.y - y));
      if (distance >= RINK.mallet + RINK.puck || distance === 0) continue;
      const normalX = (position.x - x) / distance;
      const normalY = (position.y - y) / distance;
      const impulse = Math.max(0, (swing.x - velocity.x) * normalX + (swing.y - velocity.y) * normalY) * (1 + bounce);
      position.x = x + normalX * (RINK.mallet + RINK.puck);
      position.y = y + normalY * (RINK.mallet + RINK.puck);
      velocity.x += normalX * impulse;
      velocity.y += normalY * impulse;
    }
  }),
);

const slidePuck = defineSystem('slidePuck', (world) =>
  world.each(puck, ({ puck: { bounce }, position, velocity }, { dt }) => {
    const speed = Math.sqrt(velocity.x * velocity.x + velocity.y * velocity.y);
    const kept = Math.min(1 - 0.15 * dt, PUCK_SPEED / (speed + 1));
    // The table bulges a little at its rim, so that the puck never rests in a corner.
    velocity.x = velocity.x * kept - position.x * 0.3 * dt;
    velocity.y *= kept;
    position.x += velocity.x * dt;
    position.y += velocity.y * dt;
    if (Math.abs(position.x) > RINK.halfWidth - RINK.puck) {
      position.x = Math.sign(position.x) * (RINK.halfWidth - RINK.puck);
      velocity.x = -Math.sign(position.x) * (Math.abs(velocity.x) * bounce + 10);
    }
    if (Math.abs(position.y) > RINK.halfHeight - RINK.puck && Math.abs(position.x) > RINK.halfGoal) {
      position.y = Math.sign(position.y) * (RINK.halfHeight - RINK.puck);
      velocity.y = -Math.sign(position.y) * (Math.abs(velocity.y) * bounce + 10);
    }
  }),
);

/** Puts the puck on the centre spot, sliding towards the bottom for 1 and the top for -1. */
export function serve(world: World, towards: number): void {
  for (const id of world.query(Puck)) {
    world.ref(id, Position).x = world.ref(id, Position).y = 0;
    world.ref(id, Velocity).x = world.random.int(-160, 160);
    world.ref(id, Velocity).y = towards * 110;
  }
}

const countGoals = defineSystem('countGoals', (world) =>
  world.each({ ...puck, score: Score }, ({ position, score }) => {
    score.steps++;
    if (Math.abs(position.y) <= RINK.halfHeight) return;
    if (position.y > 0) score.blue++;
    else score.red++;
    serve(world, position.y > 0 ? 1 : -1);
  }),
);

/** One copy of the game. It has no kernels, so it needs no WebAssembly memory. */
export function createHockey(): World {
  const world = createWorld({ capacity: PIECES, kernels: 'portable' });
  world.spawn(Mallet({ player: 0 }), Position({ y: 170 }));
  world.spawn(Mallet({ player: 1 }), Position({ y: -170 }));
  world.spawn(Puck);
  for (const system of [steerMallets, strikePuck, slidePuck, countGoals]) world.addSystem(system);
  return world;
}
