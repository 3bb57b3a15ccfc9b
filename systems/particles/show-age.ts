import { Lifetime } from '../../components/lifetimes.ts';
import { Fading, Recoloring, Resizing } from '../../components/particles.ts';
import { Fillable, Opacity, Sprite } from '../../components/pictures.ts';
import { Scale } from '../../components/transforms.ts';
import { defineKernel, type KernelFields, type KernelFloat, type KernelInt, type System } from '../../src/index.ts';

/** From 0 at birth to 1 at the end. */
function shareOf(life: KernelFields<typeof Lifetime.fields>): KernelFloat {
  return life.age.div(life.seconds.max(1e-9)).clamp(0, 1);
}

function blend({ from, to }: KernelFields<typeof Recoloring.fields>, share: KernelFloat): KernelInt {
  const channel = (shift: number): KernelInt =>
    from.shiftRight(shift).and(255).lerp(to.shiftRight(shift).and(255), share).add(0.5).toInt().shiftLeft(shift);
  return channel(16).or(channel(8)).or(channel(0));
}

/** The kernels behind `Fading`, `Resizing` and `Recoloring`. */
export const showAge: readonly System[] = [
  defineKernel('fadeWithAge', { life: Lifetime, fading: Fading, opacity: Opacity }, ({ life, fading, opacity }) => {
    opacity.alpha.set(fading.from.lerp(fading.to, shareOf(life)).clamp(0, 1));
  }),
  defineKernel('resizeWithAge', { life: Lifetime, resizing: Resizing, scale: Scale }, ({ life, resizing, scale }) => {
    scale.x.set(resizing.from.lerp(resizing.to, shareOf(life)));
    scale.y.set(scale.x);
  }),
  defineKernel('refillWithAge', { life: Lifetime, colors: Recoloring, fill: Fillable }, ({ life, colors, fill }) => {
    fill.color.set(blend(colors, shareOf(life)));
  }),
  defineKernel('tintWithAge', { life: Lifetime, colors: Recoloring, sprite: Sprite }, ({ life, colors, sprite }) => {
    sprite.tint.set(blend(colors, shareOf(life)));
  }),
];
