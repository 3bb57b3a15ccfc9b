// Prints the bytes of garbage in a steady step.
import scene from '../../../examples/animals/scene.ts';
import { steadyGarbage } from '../../support/steady-garbage.ts';

const world = scene.createWorld();
console.log(steadyGarbage(() => world.step(1 / 60), 5000));
