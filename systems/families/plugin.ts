import { onStep, provideSystem } from '../../src/extend.ts';
import { defineSystem, type World } from '../../src/index.ts';
import { bindLooks } from './family-looks.ts';
import { bindHandDown } from './hand-down.ts';

const inherit = defineSystem('able:inherit', (world) => {
  const handDown = bindHandDown(world);
  const { lend, takeBack } = bindLooks(world);
  onStep(world, 'end', handDown);
  onStep(world, 'beforeDraw', lend);
  onStep(world, 'afterDraw', takeBack);
  return handDown;
});

/** Makes `Family` work: in the early phase of each step, after its last system, and in every frame. */
export function familyPlugin(world: World): void {
  provideSystem(world, inherit, { phase: 'early' });
}
