// Prints the bytes of garbage in drawing a frame of a scene in play. vitest's module wrappers would allocate.
import { allocatedBy } from '../../bench/harness/garbage.ts';

const FRAMES = 1000;
const { default: scene } = await import(`../../examples/${process.argv[2]}/scene.ts`);
const options = process.argv[2] === 'swarm' ? { size: 20 } : {};
const world = scene.createWorld({ options, assets: await scene.loadAssets() });
world.input.tap('Enter');
world.input.press('ArrowRight');
for (let step = 0; step < 30; step++) world.step(1 / 60);
function run() {
  for (let frame = 0; frame < FRAMES; frame++) world.draw(0.5);
}
// V8 optimises in the background, so early rounds may still box.
let least = Infinity;
for (let round = 0; round < 60 && least >= 8; round++) least = Math.min(least, allocatedBy(run) / FRAMES);
console.log(least);
