import { distance, MapObject, Position, Solid, states, tilePaths } from 'able-ecs';
import { Flow, Health, HeldBy, Hunter, Item, Player } from '../../../examples/adventure/components.ts';
import { findHeld } from '../../../examples/adventure/satchel.ts';

/** A cell of the world, whose rooms are 24 × 18. */
const cell = (column, row) => ({ x: column * 16 + 8, y: row * 16 + 8 });
const go = (...numbers) => numbers.flatMap((column, i) => (i % 2 ? [] : [{ to: cell(column, numbers[i + 1]) }]));
const use = (column, row) => ({ to: cell(column, row), presses: true });
const win = (kind) => ({ kind });

/** The whole quest, with the fisher's errand. */
const ROUTE = [
  [use(38, 25), use(34, 31), ...go(47, 26, 48, 26), use(64, 32), ...go(59, 18, 59, 17)],
  [use(52, 10), use(52, 3), use(67, 3), use(60, 1), ...go(59, 17, 59, 18, 48, 26, 47, 26, 24, 26, 23, 26)],
  [win('rod'), ...go(23, 26, 24, 26, 35, 18, 35, 17), use(37, 12), ...go(24, 14, 23, 14), use(10, 13), ...go(10, 9)],
  [win('ember'), ...go(23, 14, 24, 14, 35, 17, 35, 18), use(35, 27)],
].flat();

/** Gives what to call before each step. It reads the world, and plays through `world.input` alone. */
export function adventurer(world, progress = { leg: 0 }) {
  const { input } = world;
  const flow = states(world, Flow);
  const paths = tilePaths(world, { obstacles: world.query(Solid, MapObject) });
  let ticks = 0;

  function head(from, to) {
    const length = to ? distance(from, to) || 1 : 1;
    for (const [name, axis] of [
      ['moveX', 'x'],
      ['moveY', 'y'],
    ]) {
      const value = to ? Math.round((4 * (to[axis] - from[axis])) / length) / 4 : 0;
      if (input.value(name) !== value) input.set(name, value);
    }
  }

  return () => {
    const beat = ++ticks % 10 === 0;
    const hero = world.query(Player).first;
    if (hero === null) return;
    if (beat && flow.current !== 'play' && flow.current !== 'won') input.tap('Enter');
    if (flow.current !== 'play') return;
    const at = world.get(hero, Position);
    const monsters = [...world.query(Hunter)].map((id) => world.get(id, Position));
    const threat = monsters.find((monster) => distance(at, monster) < 27);
    if (beat && world.get(hero, Health).hearts === 1) input.tap('drink');
    if (threat) {
      if (ticks % 4 === 0) input.tap('act');
      return head(at, threat);
    }
    const { kind } = ROUTE[progress.leg] ?? {};
    if (kind && findHeld(world, hero, kind) !== null) progress.leg++;
    const leg = ROUTE[progress.leg];
    if (!leg) return;
    let { to } = leg;
    if (leg.kind) {
      const item = [...world.query(Item)].find((id) => world.get(id, Item).kind === leg.kind);
      to = world.get(world.targets(item, HeldBy).first ?? item, Position);
    } else if (distance(at, to) < 4) {
      const chaser = monsters.find((monster) => distance(at, monster) < 40);
      if (leg.presses && chaser) return head(at, chaser);
      if (leg.presses) input.tap('act');
      progress.leg++;
      return head(at, null);
    }
    head(at, paths.next(at, to) ?? to);
  };
}
