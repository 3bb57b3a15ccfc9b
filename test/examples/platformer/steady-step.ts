// Prints the bytes of garbage in a steady step.
import scene from '../../../examples/platformer/scene.ts';
import { steadyGarbage } from '../../support/steady-garbage.ts';

const world = scene.createWorld({ assets: await scene.loadAssets() });
world.input.tap('Enter');
world.input.press('ArrowLeft');
console.log(steadyGarbage(() => world.step(1 / 60), 5000));
