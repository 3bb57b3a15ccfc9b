import { contacts, defineSystem, type Id, Position, Shake, states, teleport, TileMap, Velocity } from 'able-ecs';
import { Flow, Harmful, Player, Progress, Stompable } from '../components.ts';
import { bindEffect } from '../effects.ts';
import { Hero, Puff, Sparkle, Splash } from '../prefabs.ts';

// In pixels and seconds.
const STOMP_BOUNCE = 290;
const KNOCK_BACK = 90;
const KNOCK_UP = 200;
const STUN_SECONDS = 0.3;
const SHIELD_SECONDS = 1.5;
/** The player drowns this far above the bottom of the map. */
const WATER_DEPTH = 12;

type HeroId = Id<'Player' | 'Position' | 'Velocity'>;

/** Handles enemies, spikes and water. */
export const braveDangers = defineSystem('braveDangers', (world) => {
  const touches = contacts(world, Hero, Harmful);
  const maps = world.query(TileMap);
  const progress = world.resource(Progress);
  const squash = bindEffect(world, Sparkle, 'stomp');
  const yelp = bindEffect(world, Puff, 'hurt');
  const splash = bindEffect(world, Splash, 'splash', -8);

  function loseHeart(hero: HeroId): void {
    world.set(hero, Player, { stun: STUN_SECONDS, shield: SHIELD_SECONDS });
    for (const camera of world.query(Shake)) world.ref(camera, Shake).strength = 5;
    if (--progress.hearts === 0) states(world, Flow).overlay('lost');
  }

  function meet(hero: HeroId, danger: Id<'Position'>): void {
    const player = world.ref(hero, Player);
    const velocity = world.ref(hero, Velocity);
    const here = world.ref(hero, Position);
    const there = world.ref(danger, Position);
    if (velocity.y > 0 && here.y < there.y - 2 && world.has(danger, Stompable)) {
      progress.score += world.ref(danger, Stompable).points;
      velocity.y = -STOMP_BOUNCE;
      player.isJumping = true;
      // A moment of safety, for an enemy that stood right beside this one.
      player.shield = Math.max(player.shield, 0.07);
      squash(danger);
      world.despawn(danger);
    } else if (player.shield === 0) {
      velocity.x = here.x < there.x ? -KNOCK_BACK : KNOCK_BACK;
      velocity.y = -KNOCK_UP;
      yelp(hero);
      loseHeart(hero);
    }
  }

  return world.each({ hero: Hero, player: Player, place: Position }, ({ player, place }, { id }) => {
    if (place.y <= world.ref(maps.first!, TileMap).height - WATER_DEPTH) return touches.forEach(meet);
    splash(id);
    loseHeart(id);
    if (progress.hearts === 0) return;
    teleport(world, id, player.homeX, player.homeY);
    world.set(id, Velocity, { x: 0, y: 0 });
  });
});
