// Prints the bytes of garbage in a steady step.
import { Position, Velocity } from 'able-ecs';
import { Ball, Waiting } from '../../../examples/breakout/ball.ts';
import { Breakable } from '../../../examples/breakout/bricks.ts';
import scene from '../../../examples/breakout/scene.ts';
import { steadyGarbage } from '../../support/steady-garbage.ts';

const world = scene.createWorld();
world.input.tap('Space');
for (let step = 0; step < 5000; step++) world.step(1 / 60);

// A rally without end: straight up and down, between the paddle and the ceiling.
for (const brick of world.query(Breakable)) if (Math.abs(world.get(brick, Position).x - 280) < 50) world.despawn(brick);
world.remove(world.query(Ball).first, Waiting);
world.set(world.query(Ball).first, Velocity, { y: -300 });

const bytes = steadyGarbage(() => world.step(1 / 60), 5000, 4);
console.log(JSON.stringify({ bytes, ...scene.report(world) }));
