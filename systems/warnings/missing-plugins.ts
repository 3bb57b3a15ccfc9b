import { Animated } from '../../components/animation.ts';
import { CameraBounds, Follow, Orbit, PanZoom, Shake } from '../../components/cameras.ts';
import {
  BackendObject,
  Blend,
  CameraTexture,
  Clip,
  Darkness,
  Filtered,
  Flash,
  Light,
  Mask,
  SeenBy,
  Viewport,
} from '../../components/effects.ts';
import { Family } from '../../components/families.ts';
import { Button, Stick } from '../../components/hud.ts';
import { Lifetime } from '../../components/lifetimes.ts';
import { Acceleration, Drag, Spin, Velocity } from '../../components/motion.ts';
import { Modulated, Smoothed } from '../../components/parameters.ts';
import { Emitter, Fading, Recoloring, Resizing } from '../../components/particles.ts';
import { ArcadeBody } from '../../components/physics.ts';
import { Caption, Fillable, Outline, Sprite } from '../../components/pictures.ts';
import { Joint, RigidBody } from '../../components/rigid.ts';
import { Tasks } from '../../components/tasks.ts';
import { Numeral, Reveal, TextBox, TextShadow } from '../../components/text.ts';
import { Timer } from '../../components/timers.ts';
import { LocalTransform } from '../../components/transforms.ts';
import { Layout, Menu, Panel, Slider, Toggle } from '../../components/widgets.ts';
import { stepState } from '../../src/extend.ts';
import type { ComponentType, World } from '../../src/index.ts';
import { bitmapFontsOf } from '../text/glyph-table.ts';
import { wrapperOf } from '../text/wrapper-slot.ts';

/** A plugin, a system by which to tell that it was called, and the components that do nothing without it. */
const PLUGINS: readonly (readonly [plugin: string, system: string, ...components: ComponentType[]])[] = [
  ['motionPlugin', 'applyVelocity', Velocity, Acceleration, Drag, Spin],
  ['arcadePlugin', 'blockBodies', ArcadeBody],
  ['rigidPlugin', 'able:stepRigidBodies', RigidBody, Joint],
  ['picturePlugin', 'drawShapes', Sprite, Caption, Fillable, Outline],
  ['animationPlugin', 'animateSprites', Animated],
  ['transformPlugin', 'placeChildren', LocalTransform],
  ['familyPlugin', 'able:inherit', Family],
  ['cameraPlugin', 'followTargets', Follow, PanZoom, Orbit, CameraBounds],
  ['shakePlugin', 'shakeCameras', Shake],
  ['hudPlugin', 'pressButtons', Button, Stick],
  ['lifetimePlugin', 'expireLifetimes', Lifetime],
  ['particlePlugin', 'emitParticles', Emitter, Fading, Resizing, Recoloring],
  ['timerPlugin', 'runTimers', Timer],
  ['taskPlugin', 'runTasks', Tasks],
  ['parameterPlugin', 'settleParameters', Smoothed, Modulated],
  ['letteringPlugin', 'able:revealText', Numeral, Reveal, TextShadow],
  ['effectsPlugin', 'able:drawLights', Blend, Flash, Viewport, CameraTexture, SeenBy, Clip],
  ['effectsPlugin', 'able:drawLights', Mask, Darkness, Light, Filtered, BackendObject],
  ['widgetPlugin', 'able:arrangeLayouts', Layout, Menu, Panel, Slider, Toggle],
];

/** One message for each component that is in use without its plugin. */
export function* missingPlugins(world: World): Generator<string> {
  const met = world.components();
  for (const [plugin, system, ...components] of PLUGINS) {
    if (stepState(world).runs(system)) continue;
    const idle = components.find((component) => met.includes(component) && world.query(component).first !== null);
    if (idle) yield `${idle.name.replace('able:', '')} does nothing in this world. Call ${plugin}(world).`;
  }
  if (met.includes(TextBox) && world.query(TextBox).first !== null && !wrapperOf(world).wrap) {
    yield 'TextBox wraps nothing in this world. Call textPlugin(world).';
  }
  if (!met.includes(Caption) || stepState(world).runs('able:revealText')) return;
  const { font } = world.store(Caption);
  if ([...world.query(Caption)].some((id) => bitmapFontsOf(world).find(font[id]))) {
    yield 'No bitmap font is drawn in this world. Call letteringPlugin(world).';
  }
}
