// Prints the bytes of garbage in a steady step and frame. It runs in a process of its own, as vitest's wrappers allocate.
import { Camera, Follow, Orbit, Position, Rotation, Shake, Time } from 'able-ecs';
import { allocatedBy } from '../../../bench/harness/garbage.ts';
import { showcase } from './showcase.ts';

const FRAMES = 1500;
const world = showcase.createWorld();
const target = world.spawn(Position({ x: 0.5 }));
world.spawn(Follow({ target, lag: 0.3 }), Orbit({ target, speed: 1 }), Shake({ strength: 3, decay: 0 }));
world.add(world.query(Camera).first, Camera({ zoom: 0.9 }), Rotation({ angle: 0.1 }));
world.resource(Time).scale = 0.9;
world.input.point(460.5, 324.5, true);
world.input.push({ type: 'pointer', index: 1, x: 80.5, y: 310.5, down: true });
world.input.push({ type: 'pointer', index: 2, x: 300.5, y: 100.5, down: true });

export function play() {
  for (let frame = 0; frame < FRAMES; frame++) {
    world.step(0.0166);
    world.draw(0.4);
  }
}

// V8 optimises in the background, so early rounds still box.
let least = Infinity;
for (let round = 0; round < 40 && least >= 16; round++) least = Math.min(least, allocatedBy(play) / FRAMES);
console.log(least);
