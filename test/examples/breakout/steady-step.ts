// Prints the bytes of garbage in a steady step. It runs in a process of its own, as vitest's module wrappers allocate.
import { Position, Velocity } from 'able-ecs';
import { allocatedBy } from '../../../bench/harness/garbage.ts';
import { Ball, Waiting } from '../../../examples/breakout/ball.ts';
import { Breakable } from '../../../examples/breakout/bricks.ts';
import scene from '../../../examples/breakout/scene.ts';

const STEPS = 5000;
const world = scene.createWorld();
const run = () => {
  for (let step = 0; step < STEPS; step++) world.step(1 / 60);
};
world.input.tap('Space');
run();

// A rally without end: straight up and down, between the paddle and the ceiling.
for (const brick of world.query(Breakable)) if (Math.abs(world.get(brick, Position).x - 280) < 50) world.despawn(brick);
world.remove(world.query(Ball).first, Waiting);
world.set(world.query(Ball).first, Velocity, { y: -300 });

// V8 optimises in the background, so early rounds may still box.
let least = Infinity;
for (let round = 0; round < 30 && least >= 4; round++) least = Math.min(least, allocatedBy(run) / STEPS);
console.log(JSON.stringify({ bytes: least, ...scene.report(world) }));
