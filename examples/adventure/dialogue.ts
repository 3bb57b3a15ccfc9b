import { type Id, Light, sounds, Sprite, states, type World } from 'able-ecs';
import { Flow, Health, HeldBy, Item, Saving, Talk } from './components.ts';
import { FOUND } from './items.ts';
import { Hero } from './prefabs.ts';

const CHARM_HEARTS = 2;

/** Stops the game to show some lines. After them, the giver hands over what it holds. */
export function say(world: World, name: string, lines: readonly string[], giver: Id | null = null): void {
  const talk = world.resource(Talk);
  talk.name = name;
  talk.lines = lines;
  talk.page = 0;
  talk.giver = giver === null ? null : world.entity(giver);
  const flow = states(world, Flow);
  if (flow.current !== 'talk') flow.pause('talk');
}

/** Gives the hero an item, and says so. */
export function receive(world: World, item: Id<'Item'>, giver: Id | null = null): void {
  const hero = world.query(Hero).first!;
  const { kind } = world.ref(item, Item);
  world.add(item, HeldBy(hero));
  world.disable(item, Sprite);
  world.disable(item, Light);
  if (kind === 'charm') world.ref(hero, Health).hearts = world.ref(hero, Health).most += CHARM_HEARTS;
  sounds(world).play('found');
  world.resource(Saving).wantsSave = true;
  say(world, '', FOUND[kind], giver);
}

/** Hands over the first thing that the giver holds. False if there is none. */
export function handOver(world: World, giver: Id): boolean {
  const gift = world.query(Item, HeldBy(giver)).first;
  if (gift !== null) receive(world, gift, giver);
  return gift !== null;
}
