import * as able from 'able-ecs';
import { assets } from '../../backends/drawing/pictures.ts';

const { Hud, Layer, Opacity, Position, Rotation, Scale, Sprite, Spin, Velocity } = able;
const FRAMES = ['', 0, 3, 'turned', 'trimmed'];

/** Sprites with every kind of look, in and around a view of 600 × 400, with gaps in their ids, one step into their lives. */
export function createCrowd({ count = 4000, images = 5, seed = 1, kernels = 'simd' } = {}) {
  const world = able.createWorld({ capacity: count + 2, seed, kernels });
  for (const plugin of [able.motionPlugin, able.transformPlugin, able.picturePlugin]) plugin(world);
  world.drawList.addAssets(assets);
  Object.assign(world.drawList.view, { surfaceWidth: 600, surfaceHeight: 400 });
  let state = seed;
  const between = (low, high) => low + ((state = (state * 48271) % 0x7fffffff) / 0x7fffffff) * (high - low);
  const chance = (share) => between(0, 1) < share;
  const pick = (length) => Math.floor(between(0, length));

  const panel = world.spawn(Hud({ anchorX: 0.5 }), Position);
  world.spawn(Position({ x: 300, y: 200 }), able.Circle({ radius: 60 }), able.Fillable, Layer({ index: 1 }));
  const entities = Array.from({ length: count }, () => {
    const entity = world.spawn(
      Position({ x: between(-100, 700), y: between(-100, 500) }),
      Velocity({ x: between(-20, 20), y: between(-20, 20) }),
      chance(0.6)
        ? Sprite({ image: 'quarters', frame: FRAMES[pick(5)] })
        : Sprite({ image: `solid${pick(images - 1)}` }),
    );
    if (chance(0.2)) world.set(entity, Sprite, { width: between(1, 20) });
    if (chance(0.2)) world.set(entity, Sprite, { height: between(1, 20) });
    if (chance(0.2)) world.set(entity, Sprite, { anchorX: between(-1, 2), anchorY: between(0, 1) });
    if (chance(0.3)) world.set(entity, Sprite, { flipX: chance(0.5), flipY: chance(0.5) });
    if (chance(0.2)) world.set(entity, Sprite, { tint: pick(0xffffff), alpha: between(0, 1) });
    if (chance(0.02)) world.set(entity, Sprite, { image: '', width: 9, height: 9 });
    if (chance(0.3)) world.add(entity, Rotation({ angle: between(-20, 20) }), Spin({ speed: between(-3, 3) }));
    if (chance(0.2)) world.add(entity, Scale({ x: between(-2, 2), y: between(0.5, 2) }));
    if (chance(0.2)) world.add(entity, Opacity({ alpha: between(0, 1) }));
    if (chance(0.4)) world.add(entity, Layer({ index: 2, order: 0.5 }));
    else if (chance(0.1)) world.add(entity, Layer({ index: pick(3) - 1, ySort: chance(0.5) }));
    if (chance(0.01)) world.add(entity, Hud);
    else if (chance(0.02)) able.attachTo(world, entity, panel, { y: between(0, 400) });
    return entity;
  });
  world.step(1);
  for (const entity of entities) {
    if (world.has(entity, able.LocalTransform)) continue;
    if (chance(0.03)) world.despawn(entity);
    else if (chance(0.04)) world.disable(entity);
    else if (chance(0.1) && world.has(entity, Scale)) world.remove(entity, Scale);
    else if (chance(0.1) && world.has(entity, Opacity)) world.disable(entity, Opacity);
    else if (chance(0.05)) able.teleport(world, entity, 50, between(0, 400));
  }
  return world;
}
