import { Acceleration } from '../../components/acceleration.ts';
import { Fading, Recoloring, Resizing } from '../../components/ageing.ts';
import { Animated } from '../../components/animated.ts';
import { ArcadeBody } from '../../components/arcade-body.ts';
import { Button } from '../../components/button.ts';
import { CameraBounds, Follow, Orbit, PanZoom, Shake } from '../../components/camera-controls.ts';
import { Caption } from '../../components/caption.ts';
import { Drag } from '../../components/drag.ts';
import { Emitter } from '../../components/emitter.ts';
import { Fillable } from '../../components/fillable.ts';
import { Lifetime } from '../../components/lifetime.ts';
import { LocalTransform } from '../../components/local-transform.ts';
import { Outline } from '../../components/outline.ts';
import { Modulated, Smoothed } from '../../components/parameter.ts';
import { Spin } from '../../components/spin.ts';
import { Sprite } from '../../components/sprite.ts';
import { Stick } from '../../components/stick.ts';
import { Tasks } from '../../components/tasks.ts';
import { Timer } from '../../components/timer.ts';
import { Velocity } from '../../components/velocity.ts';
import type { ComponentType } from '../../src/stores/component.ts';
import { partsOf } from '../../src/world/parts.ts';
import type { World } from '../../src/world/world.ts';

/** A plugin, a system by which to tell that it was called, and the components that do nothing without it. */
const PLUGINS: readonly (readonly [plugin: string, system: string, ...components: ComponentType[]])[] = [
  ['motionPlugin', 'applyVelocity', Velocity, Acceleration, Drag, Spin],
  ['arcadePlugin', 'blockBodies', ArcadeBody],
  ['picturePlugin', 'drawShapes', Sprite, Caption, Fillable, Outline],
  ['animationPlugin', 'animateSprites', Animated],
  ['transformPlugin', 'placeChildren', LocalTransform],
  ['cameraPlugin', 'followTargets', Follow, PanZoom, Orbit, CameraBounds],
  ['shakePlugin', 'shakeCameras', Shake],
  ['hudPlugin', 'pressButtons', Button, Stick],
  ['lifetimePlugin', 'expireLifetimes', Lifetime],
  ['particlePlugin', 'emitParticles', Emitter, Fading, Resizing, Recoloring],
  ['timerPlugin', 'runTimers', Timer],
  ['taskPlugin', 'runTasks', Tasks],
  ['parameterPlugin', 'settleParameters', Smoothed, Modulated],
];

/** Counts a system that took its place too. */
export function runsSystem(world: World, name: string): boolean {
  return partsOf(world).schedule.ordered.some(({ names }) => names.includes(name));
}

/** One message for each component that is in use without its plugin. */
export function* missingPlugins(world: World): Generator<string> {
  const met = world.components();
  for (const [plugin, system, ...components] of PLUGINS) {
    if (runsSystem(world, system)) continue;
    const idle = components.find((component) => met.includes(component) && world.query(component).first !== null);
    if (idle) yield `${idle.name} does nothing in this world. Call ${plugin}(world).`;
  }
}
