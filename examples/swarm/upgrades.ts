import { Position, states, type World } from 'able-ecs';
import { Circling, Flow, Hero, Night, Powers } from './components.ts';
import type { Choice } from './menu.ts';
import { Ward } from './prefabs.ts';

export const MOST_HEARTS = 5;
const HIGHEST_LEVEL = 5;

const LABELS = {
  bolts: 'One more bolt',
  haste: 'Shoot faster',
  pierce: 'Bolts pierce further',
  wards: 'A circling star',
  wings: 'Fly faster',
};
type Power = keyof typeof LABELS;

const isPower = (name: string): name is Power => Object.hasOwn(LABELS, name);

/** Up to three upgrades that the hero can still take. Healing is always among them when it is needed. */
export function offerUpgrades(world: World): Choice[] {
  const hero = world.query(Hero, Powers).first!;
  const levels = world.get(hero, Powers);
  const open = Object.keys(LABELS)
    .filter(isPower)
    .filter((power) => levels[power] < HIGHEST_LEVEL);
  const offers: Choice[] = [];
  const heals = world.get(hero, Hero).hearts < MOST_HEARTS || open.length === 0;
  while (open.length > 0 && offers.length < (heals ? 2 : 3)) {
    const [power] = open.splice(world.random.int(0, open.length - 1), 1);
    offers.push({ name: power, label: LABELS[power] });
  }
  if (heals) offers.push({ name: 'heal', label: 'Heal two hearts' });
  return offers.map(({ name, label }, i) => ({ name, label: `${i + 1}   ${label}`, key: `Digit${i + 1}` }));
}

/** Buys an upgrade with the dew gathered. Returns false if there is none of that name. */
export function grantUpgrade(world: World, name: string): boolean {
  if (name !== 'heal' && !isPower(name)) return false;
  const hero = world.query(Hero, Powers, Position).first!;
  if (name === 'heal') world.ref(hero, Hero).hearts = Math.min(MOST_HEARTS, world.ref(hero, Hero).hearts + 2);
  else world.ref(hero, Powers)[name]++;

  if (name === 'wards') {
    states(world, Flow).keep(world.spawn(Ward, Position(world.get(hero, Position))), 'play');
    const wards = [...world.query(Circling)];
    wards.forEach((ward, i) => world.set(ward, Circling, { lead: (2 * Math.PI * i) / wards.length }));
  }
  const night = world.resource(Night);
  night.dew -= night.dewNeeded;
  night.dewNeeded = Math.ceil(night.dewNeeded * 1.35) + 2;
  return true;
}
