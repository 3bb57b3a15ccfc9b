// Prints the bytes of garbage in a steady step.
import scene from '../../../examples/rollback/scene.ts';
import { steadyGarbage } from '../../support/steady-garbage.ts';

const world = scene.createWorld();
let snapshot = world.snapshot();
function step() {
  world.step(1 / 60);
  snapshot = world.snapshot(snapshot);
}
console.log(steadyGarbage(step, 500));
