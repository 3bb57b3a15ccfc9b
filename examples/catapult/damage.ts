import {
  burst,
  Camera,
  Caption,
  collisions,
  type Contact,
  defineSystem,
  type Id,
  particlePlugin,
  Position,
  Shake,
  sounds,
  spatialQuery,
  type World,
} from 'able-ecs';
import { applyImpulse, RigidBody } from 'able-ecs/rigid';
import { Breakable, Explosive, Siege } from './components.ts';
import { showStatus } from './menus.ts';
import { Chip, Puff, Reward } from './prefabs.ts';

/** A blow that changes a body's speed by less than this, in pixels a second, does no harm. */
const HARMLESS = 110;

function shake(world: World, strength: number): void {
  for (const camera of world.query(Camera, Shake)) world.set(camera, Shake, { strength });
}

/** A blow hurts by how much it changes a body's speed. */
const takeBlows = defineSystem('takeBlows', (world) => {
  const hits = collisions(world, RigidBody, RigidBody);
  const { mass } = world.store(RigidBody);

  function hurt(id: Id, impulse: number): void {
    if (world.has(id, Breakable)) world.ref(id, Breakable).strength -= Math.max(impulse / mass[id] - HARMLESS, 0);
  }
  function strike(a: Id, b: Id, { impulse = 0, x = 0, y = 0 }: Contact): void {
    if (impulse < 40) return;
    hurt(a, impulse);
    hurt(b, impulse);
    sounds(world).play('thud', { volume: Math.min(impulse / 500, 1) });
    if (impulse < 350) return;
    burst(world, Puff, { x, y, count: 4, speed: 110, color: 0xfff4dc });
    shake(world, 3);
  }
  return () => hits.forEach(strike);
});

const breakApart = defineSystem('breakApart', (world) => {
  const siege = world.resource(Siege);
  const bodies = spatialQuery(world, RigidBody);

  function explode(x: number, y: number, reach: number, speed: number): void {
    for (const id of bodies.inCircle(x, y, reach)) {
      const place = world.get(id, Position);
      const [across, down] = [place.x - x, place.y - y - 20];
      const distance = Math.sqrt(across * across + down * down) + 1;
      const push = speed * Math.max(1 - distance / (reach * 1.4), 0);
      const share = (push * world.get(id, RigidBody).mass) / distance;
      applyImpulse(world, id, across * share, down * share);
      if (world.has(id, Breakable)) world.ref(id, Breakable).strength -= push * 0.6;
    }
    for (const color of [0x55504c, 0xff7a2a, 0xffd95a])
      burst(world, Puff, { x, y, count: 14, speed: 620, variation: 0.9, color });
    shake(world, 12);
  }

  function shatter(id: Id<'Breakable' | 'Position'>): void {
    const { x, y } = world.get(id, Position);
    const { points, chips, sound } = world.get(id, Breakable);
    const charge = world.tryGet(id, Explosive);
    world.despawn(id);
    if (charge) explode(x, y, charge.reach, charge.speed);
    burst(world, Chip, { x, y, count: 12, speed: 260, radius: 16, color: chips });
    if (points >= 200) world.spawn(Reward, Position({ x, y: y - 20 }), Caption({ text: `${points}` }));
    sounds(world).play(sound);
    siege.points += points;
    showStatus(world);
  }

  return world.each({ breakable: Breakable, position: Position }, ({ breakable, position }, { id }) => {
    if (breakable.strength <= 0 || position.x > 1500 || position.x < -700) shatter(id);
  });
});

/** Things break, and kegs blow up. */
export function damagePlugin(world: World): void {
  particlePlugin(world, [Chip, Puff]);
  for (const system of [takeBlows, breakApart]) world.addSystem(system, { phase: 'late' });
}
