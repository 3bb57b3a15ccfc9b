// Prints the bytes of garbage in a steady step and frame of a scene. It runs apart, as vitest's wrappers allocate.
import { allocatedBy } from '../../../bench/harness/garbage.ts';

const FRAMES = 1000;
const { default: scene } = await import(`../../../examples/${process.argv[2]}/scene.ts`);
const world = scene.createWorld();
world.input.point(150.5, 190.5);

function play() {
  for (let frame = 0; frame < FRAMES; frame++) {
    world.step(0.0166);
    world.draw(0.4);
  }
}

// V8 optimises in the background, so early rounds still box.
let least = Infinity;
for (let round = 0; round < 60 && least >= 16; round++) least = Math.min(least, allocatedBy(play) / FRAMES);
console.log(least);
