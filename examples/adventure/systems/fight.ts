import {
  angleTo,
  collisions,
  contacts,
  defineSystem,
  distance,
  Flash,
  type Id,
  Light,
  not,
  Position,
  setSpeed,
  Shake,
  Sprite,
  states,
  teleport,
  TileLayer,
  Velocity,
} from 'able-ecs';
import { Flow, Harmful, Healing, Health, HeldBy, Hunter, Item, Player, Settings } from '../components.ts';
import { receive } from '../dialogue.ts';
import { sparkler, spawnerAt } from '../effects.ts';
import { Cinder, Heart, Hero, Slash } from '../prefabs.ts';

/** In pixels a second. */
const KNOCKBACK = 150;
/** In pixels, between middles. */
const REACH = 12;

/** The sword hurts monsters, and monsters hurt the hero. */
export const fight = defineSystem('fight', (world) => {
  const cuts = collisions(world, Slash, Hunter);
  const bites = contacts(world, Hero, Harmful);
  const misses = collisions(world, Cinder, TileLayer);
  const [heroes, cameras] = [world.query(Hero), world.query(Shake)];
  const settings = world.resource(Settings);
  const flow = states(world, Flow);
  const sparkle = sparkler(world);
  const dropHeart = spawnerAt(world, Heart);

  function wound(id: Id<'Health' | 'Velocity' | 'Position'>, by: Id<'Position'>): void {
    const health = world.ref(id, Health);
    health.hearts--;
    health.reeling = 0.16;
    setSpeed(world.ref(id, Velocity), KNOCKBACK, angleTo(world.ref(by, Position), world.ref(id, Position)));
    if (world.has(id, Flash)) world.ref(id, Flash).amount = 1;
  }

  function cut(_slash: Id, monster: Id<'Health' | 'Velocity' | 'Position'>): void {
    wound(monster, heroes.first!);
    const isBeaten = world.ref(monster, Health).hearts <= 0;
    sparkle(monster, isBeaten ? 'pop' : 'hit');
    if (!isBeaten) return;
    const loot = world.query(Item, HeldBy(monster));
    if (loot.count === 0 && world.random.int(0, 2) === 0) dropHeart(monster);
    for (const item of loot) {
      teleport(world, item, world.ref(monster, Position).x, world.ref(monster, Position).y);
      world.enable(item, Sprite);
      world.enable(item, Light);
    }
    // Its pairs go with it, so what it held is free.
    world.despawn(monster);
  }

  function bite(hero: Id<'Health' | 'Velocity' | 'Position'>, by: Id): void {
    const health = world.ref(hero, Health);
    if (health.safe > 0 || !world.has(by, Position)) return;
    health.safe = 1.2;
    wound(hero, by);
    sparkle(hero, 'hurt');
    if (settings.shake) for (const camera of cameras) world.ref(camera, Shake).strength = 4;
    if (health.hearts <= 0) flow.pause('lost');
  }

  const putOut = (cinder: Id): void => world.despawn(cinder);
  const recover = world.each({ health: Health }, ({ health }, { dt }) => {
    health.reeling = Math.max(0, health.reeling - dt);
    health.safe = Math.max(0, health.safe - dt);
  });

  return (dt) => {
    recover(dt);
    cuts.forEach(cut);
    misses.forEach(putOut);
    if (!flow.changing) bites.forEach(bite);
  };
});

/** The hero picks up what lies about. */
export const gather = defineSystem('gather', (world) => {
  const [lying, hearts] = [world.query(Item, not(HeldBy)), world.query(Healing)];
  const flow = states(world, Flow);
  const sparkle = sparkler(world);

  return world.each({ player: Player, health: Health, position: Position }, ({ health, position }) => {
    for (const heart of hearts) {
      if (distance(position, world.ref(heart, Position)) > REACH || health.hearts === health.most || flow.changing)
        continue;
      health.hearts++;
      sparkle(heart, 'heal');
      world.despawn(heart);
    }
    for (const item of lying) {
      if (distance(position, world.ref(item, Position)) < REACH && !flow.changing) receive(world, item);
    }
  });
});
