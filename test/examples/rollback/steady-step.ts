// Prints the bytes of garbage in a steady step. It runs in a process of its own, as vitest's module wrappers allocate.
import { allocatedBy } from '../../../bench/harness/garbage.ts';
import scene from '../../../examples/rollback/scene.ts';

const world = scene.createWorld();
const STEPS = 500;
let snapshot = world.snapshot();
function run() {
  for (let step = 0; step < STEPS; step++) {
    world.step(1 / 60);
    snapshot = world.snapshot(snapshot);
  }
}
// V8 optimises in the background, so early rounds may still box.
let least = Infinity;
for (let round = 0; round < 100 && least >= 8; round++) least = Math.min(least, allocatedBy(run) / STEPS);
console.log(least);
