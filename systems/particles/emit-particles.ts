import { Emitter } from '../../components/particles.ts';
import { Position, Rotation } from '../../components/transforms.ts';
import { hasBit, lateNames, membersOf, onStep } from '../../src/extend.ts';
import { defineSystem } from '../../src/index.ts';
import { findSpray, spraysOf } from './spray.ts';

/** Lets the due particles out of each emitter. */
export const emitParticles = defineSystem('emitParticles', (world) => {
  const emitters = world.query(Emitter);
  const { particle, rate, pending, angle, spread, speed, variation, radius } = world.store(Emitter);
  const position = world.store(Position);
  const rotation = world.store(Rotation);
  const turned = membersOf(world, Rotation).active;
  const sprays = spraysOf(world);
  const late = lateNames(world, 'particle', sprays);
  onStep(world, 'loaded', (load) => {
    for (const id of load.holders(Emitter)) {
      if (particle[id] === '' || late.mayCome(particle[id])) continue;
      if (load.survives('Emitter.particle', () => findSpray(sprays, particle[id]))) continue;
      particle[id] = '';
      world.disable(id, Emitter);
    }
  });

  return (dt) => {
    const { ids, count } = emitters;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      if (late.isAwaited(particle[id])) continue;
      pending[id] += rate[id] * dt;
      const due = Math.floor(pending[id] + 1e-9);
      if (due < 1) continue;
      const spray = findSpray(sprays, particle[id]);
      pending[id] = Math.max(0, pending[id] - due);
      spray.x = position.x[id];
      spray.y = position.y[id];
      spray.angle = angle[id] + (hasBit(turned, id) ? rotation.angle[id] : 0);
      spray.spread = spread[id];
      spray.speed = speed[id];
      spray.variation = variation[id];
      spray.radius = radius[id];
      spray.emit(Math.min(due, 0x3fff_ffff) | 0);
    }
  };
});
