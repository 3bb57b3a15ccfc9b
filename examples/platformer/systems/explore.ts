import { collisions, contacts, defineSystem, type Id, Position, Sprite, states, Velocity } from 'able-ecs';
import { LEVELS } from '../assets.ts';
import { Checkpoint, Flow, FULL_HEARTS, Player, Progress, Springy, Treasure } from '../components.ts';
import { bindEffect } from '../effects.ts';
import { Flag, Puff, Sparkle } from '../prefabs.ts';

/** Handles the friendly things that the player touches. */
export const explore = defineSystem('explore', (world) => {
  const finds = collisions(world, Player, Treasure);
  const bounces = contacts(world, Player, Springy);
  const visits = collisions(world, Player, Checkpoint);
  const arrivals = collisions(world, Player, Flag);
  const player = world.store(Player);
  const treasure = world.store(Treasure);
  const { launch } = world.store(Springy);
  const { isLit } = world.store(Checkpoint);
  const { x, y } = world.store(Position);
  const velocity = world.store(Velocity);
  const { tint } = world.store(Sprite);
  const progress = world.resource(Progress);
  const flow = states(world, Flow);
  const clink = bindEffect(world, Sparkle, 'coin');
  const chime = bindEffect(world, Sparkle, 'chime');
  const boing = bindEffect(world, Puff, 'spring');

  function collect(_hero: Id, item: Id): void {
    progress.score += treasure.points[item];
    progress.coins += treasure.coins[item];
    progress.hearts = Math.min(FULL_HEARTS, progress.hearts + treasure.hearts[item]);
    (treasure.hearts[item] > 0 ? chime : clink)(item);
    world.despawn(item);
  }

  function bounce(hero: Id, spring: Id): void {
    if (velocity.y[hero] < 0) return;
    velocity.y[hero] = -launch[spring];
    player.isJumping[hero] = player.coyoteTime[hero] = 0;
    boing(spring);
  }

  function light(hero: Id, lantern: Id): void {
    player.homeX[hero] = x[lantern];
    player.homeY[hero] = y[lantern];
    if (!isLit[lantern]) chime(lantern);
    isLit[lantern] = 1;
    tint[lantern] = 0xffffff;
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
