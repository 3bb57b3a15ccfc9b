// Prints the bytes of garbage in a steady step and frame of a scene.
import { steadyGarbage } from '../../support/steady-garbage.ts';

const { default: scene } = await import(`../../../examples/${process.argv[2]}/scene.ts`);
const world = scene.createWorld();
world.input.point(150.5, 190.5);

function frame() {
  world.step(0.0166);
  world.draw(0.4);
}
console.log(steadyGarbage(frame, 1000));
