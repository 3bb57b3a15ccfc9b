import { Camera } from '../../components/pictures.ts';
import { checkKind, demand, onStep, perWorld, proven, provideSystem } from '../../src/extend.ts';
import type { Id, Point, World } from '../../src/index.ts';
import { applyCamera } from '../pictures/apply-camera.ts';
import { effectsOf } from '../pictures/effects-slot.ts';
import { textPlugin } from '../text/plugin.ts';
import { drawLights } from './draw-lights.ts';
import { drawObjects } from './draw-objects.ts';
import { fadeFlashes } from './fade-flashes.ts';
import { frameOf } from './frame.ts';
import { placeClips } from './place-clips.ts';

const hookIn = perWorld((world) => {
  const frame = frameOf(world);
  // A button, an animation or a load may ask for a camera's image before any frame is drawn.
  for (const moment of ['prepare', 'load'] as const) onStep(world, moment, () => frame.images.declareAll());
  onStep(world, 'beforeDraw', () => frame.beforeDraw());
  onStep(world, 'afterDraw', () => frame.afterDraw());
});

/** Makes `Blend`, `Flash`, viewports, camera textures, clips, masks, lights and filters work. It includes `textPlugin`. */
export function effectsPlugin(world: World): void {
  textPlugin(world);
  world.drawList.hasEffects = true;
  hookIn(world);
  // Early, so that a flash is seen in full after the step that set it.
  provideSystem(world, fadeFlashes, { phase: 'early' });
  provideSystem(world, placeClips, { phase: 'draw', after: applyCamera, before: 'drawShapes' });
  for (const system of [drawLights, drawObjects])
    provideSystem(world, system, { phase: 'draw', after: placeClips, before: 'drawShapes' });
}

/** What a system writes here, the back end gives to the filter of that name each time that it uses it. Always the same object. */
export function filterUniforms(world: World, filter: string): Record<string, unknown> {
  checkKind(world, 'world', 'use a world');
  demand(typeof filter === 'string', 'find the uniforms of a filter', filter, 'its name');
  hookIn(world);
  const { uniforms } = frameOf(world);
  if (!uniforms.has(filter)) uniforms.set(filter, {});
  return uniforms.get(filter)!;
}

/** The camera whose picture is on top at a point of the screen, such as a pointer's `screenX` and `screenY`, or null. */
export function cameraAt(world: World, point: Readonly<Point>): Id<'Camera'> | null {
  const camera = effectsOf(world).cameras?.at(point) ?? world.query(Camera).first;
  return camera ? proven(camera) : null;
}
