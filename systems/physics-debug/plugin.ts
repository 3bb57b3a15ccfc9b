import { demand, provideSystem, stepState } from '../../src/extend.ts';
import { defineSystem, type World } from '../../src/index.ts';
import { rigidSlot } from '../physics/rigid-slot.ts';
import { bindArcadeView, bindTileView } from './arcade-view.ts';
import { Pen } from './pen.ts';
import { bindRigidView } from './rigid-view.ts';

const drawPhysics = defineSystem('able:drawPhysics', (world) => {
  const pen = new Pen(world.drawList);
  const slot = rigidSlot(world);
  const drawTiles = bindTileView(world, pen);
  const drawArcade = bindArcadeView(world, pen);
  let drawRigid: (() => void) | undefined;

  return () => {
    pen.veil();
    drawTiles();
    drawArcade();
    if (slot.side !== null) (drawRigid ??= bindRigidView(world, pen, slot.side))();
  };
});

/** Draws colliders, solid tiles, contacts and joints over the game or, given false, stops. It changes no state. */
export function showPhysics(world: World, isShown = true): void {
  demand(typeof isShown === 'boolean', 'show the physics', isShown, 'true or false');
  if (isShown) provideSystem(world, drawPhysics, { phase: 'draw', after: 'applyCamera' });
  if (stepState(world).runs(drawPhysics.name)) world.switchSystem(drawPhysics, isShown);
}
