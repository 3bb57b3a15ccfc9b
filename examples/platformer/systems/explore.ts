import { collisions, contacts, defineSystem, type Id, Position, Sprite, states, Velocity } from 'able-ecs';
import { LEVELS } from '../assets.ts';
import { Checkpoint, Flow, FULL_HEARTS, Player, Progress, Springy, Treasure } from '../components.ts';
import { bindEffect } from '../effects.ts';
import { Flag, Hero, Puff, Sparkle } from '../prefabs.ts';

/** Handles the friendly things that the player touches. */
export const explore = defineSystem('explore', (world) => {
  const finds = collisions(world, Player, Treasure);
  const bounces = contacts(world, Hero, Springy);
  const visits = collisions(world, Player, Checkpoint);
  const arrivals = collisions(world, Player, Flag);
  const progress = world.resource(Progress);
  const flow = states(world, Flow);
  const clink = bindEffect(world, Sparkle, 'coin');
  const chime = bindEffect(world, Sparkle, 'chime');
  const boing = bindEffect(world, Puff, 'spring');

  function collect(_hero: Id, item: Id<'Treasure' | 'Position'>): void {
    const { points, coins, hearts } = world.ref(item, Treasure);
    progress.score += points;
    progress.coins += coins;
    progress.hearts = Math.min(FULL_HEARTS, progress.hearts + hearts);
    (hearts > 0 ? chime : clink)(item);
    world.despawn(item);
  }

  function bounce(hero: Id<'Player' | 'Velocity'>, spring: Id<'Springy' | 'Position'>): void {
    if (world.ref(hero, Velocity).y < 0) return;
    world.ref(hero, Velocity).y = -world.ref(spring, Springy).launch;
    world.set(hero, Player, { isJumping: false, coyoteTime: 0 });
    boing(spring);
  }

  function light(hero: Id<'Player'>, lantern: Id<'Checkpoint' | 'Position'>): void {
    const { x, y } = world.ref(lantern, Position);
    world.set(hero, Player, { homeX: x, homeY: y });
    if (!world.ref(lantern, Checkpoint).isLit) chime(lantern);
    world.ref(lantern, Checkpoint).isLit = true;
    if (world.has(lantern, Sprite)) world.ref(lantern, Sprite).tint = 0xffffff;
  }

  function arrive(): void {
    flow.overlay(progress.level === LEVELS.length - 1 ? 'won' : 'cleared');
  }

  return () => {
    if (flow.changing) return;
    finds.forEach(collect);
    bounces.forEach(bounce);
    visits.forEach(light);
    arrivals.forEach(arrive);
  };
});
