import { contacts, defineSystem, type Id, Position, PreviousPose, Shake, states, TileMap, Velocity } from 'able-ecs';
import { Flow, Harmful, Player, Progress, Stompable } from '../components.ts';
import { bindEffect } from '../effects.ts';
import { Puff, Sparkle, Splash } from '../prefabs.ts';

// In pixels and seconds.
const STOMP_BOUNCE = 290;
const KNOCK_BACK = 90;
const KNOCK_UP = 200;
const STUN_SECONDS = 0.3;
const SHIELD_SECONDS = 1.5;
/** The player drowns this far above the bottom of the map. */
const WATER_DEPTH = 12;

/** Handles enemies, spikes and water. */
export const braveDangers = defineSystem('braveDangers', (world) => {
  const touches = contacts(world, Player, Harmful);
  const players = world.query(Player);
  const cameras = world.query(Shake);
  const maps = world.query(TileMap);
  const { stun, shield, isJumping, homeX, homeY } = world.store(Player);
  const { points } = world.store(Stompable);
  const { x, y } = world.store(Position);
  const velocity = world.store(Velocity);
  const previous = world.store(PreviousPose);
  const { strength } = world.store(Shake);
  const { height } = world.store(TileMap);
  const progress = world.resource(Progress);
  const flow = states(world, Flow);
  const squash = bindEffect(world, Sparkle, 'stomp');
  const yelp = bindEffect(world, Puff, 'hurt');
  const splash = bindEffect(world, Splash, 'splash', -8);

  function loseHeart(hero: Id): void {
    stun[hero] = STUN_SECONDS;
    shield[hero] = SHIELD_SECONDS;
    strength[cameras.first!] = 5;
    if (--progress.hearts === 0) flow.overlay('lost');
  }

  function meet(hero: Id, danger: Id): void {
    const comesDown = velocity.y[hero] > 0 && y[hero] < y[danger] - 2;
    if (comesDown && world.has(danger, Stompable)) {
      progress.score += points[danger];
      velocity.y[hero] = -STOMP_BOUNCE;
      isJumping[hero] = 1;
      // A moment of safety, for an enemy that stood right beside this one.
      shield[hero] = Math.max(shield[hero], 0.07);
      squash(danger);
      world.despawn(danger);
    } else if (shield[hero] === 0) {
      velocity.x[hero] = x[hero] < x[danger] ? -KNOCK_BACK : KNOCK_BACK;
      velocity.y[hero] = -KNOCK_UP;
      yelp(hero);
      loseHeart(hero);
    }
  }

  function drown(hero: Id): void {
    splash(hero);
    loseHeart(hero);
    if (progress.hearts === 0) return;
    x[hero] = homeX[hero];
    y[hero] = homeY[hero];
    velocity.x[hero] = velocity.y[hero] = previous.step[hero] = 0;
  }

  return () => {
    const hero = players.first!;
    if (y[hero] > height[maps.first!] - WATER_DEPTH) drown(hero);
    else touches.forEach(meet);
  };
});
