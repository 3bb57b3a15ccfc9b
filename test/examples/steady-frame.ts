// Prints the bytes of garbage in drawing a frame of a scene in play.
import { steadyGarbage } from '../support/steady-garbage.ts';

const { default: scene } = await import(`../../examples/${process.argv[2]}/scene.ts`);
const options = process.argv[2] === 'swarm' ? { size: 20 } : {};
const world = scene.createWorld({ options, assets: await scene.loadAssets() });
world.input.tap('Enter');
world.input.press('ArrowRight');
for (let step = 0; step < 30; step++) world.step(1 / 60);
console.log(steadyGarbage(() => world.draw(0.5), 1000));
