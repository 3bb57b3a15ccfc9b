import {
  angleTo,
  defineSystem,
  distance,
  Flash,
  MapObject,
  Position,
  setSpeed,
  Solid,
  sounds,
  tilePaths,
  Velocity,
} from 'able-ecs';
import { Health, Hunter, Thrower } from '../components.ts';
import { spawnerAt } from '../effects.ts';
import { Cinder, Hero } from '../prefabs.ts';

const CINDERS = 10;
/** In seconds: from one ring to the next, and how much of that the thrower stands and glows. */
const [THROW_EVERY, WARNING] = [3.2, 0.7];

/** Monsters go round walls, water and closed doors. A path never leaves a room, so neither do they. */
export const hunt = defineSystem('hunt', (world) => {
  const heroes = world.query(Hero);
  const paths = tilePaths(world, { diagonals: true, obstacles: world.query(Solid, MapObject) });
  const terms = { hunter: Hunter, health: Health, position: Position, velocity: Velocity };

  return world.each(terms, ({ hunter, health, position, velocity }, { id }) => {
    if (health.reeling > 0) return;
    const hero = heroes.first!;
    const isNear = distance(position, world.ref(hero, Position)) < hunter.sight * (hunter.isHunting ? 2 : 1);
    const next = isNear ? paths.next(id, hero) : null;
    hunter.isHunting = next !== null;
    if (next === null) velocity.x = velocity.y = 0;
    else setSpeed(velocity, hunter.speed, angleTo(position, next));
  });
});

export const throwCinders = defineSystem('throwCinders', (world) => {
  const spawnCinder = spawnerAt(world, Cinder);
  const terms = { thrower: Thrower, hunter: Hunter, position: Position, velocity: Velocity, flash: Flash };

  return world.each(terms, ({ thrower, hunter, velocity, flash }, { id, dt }) => {
    if (hunter.isHunting) thrower.wait -= dt;
    if (!hunter.isHunting || thrower.wait > WARNING) return;
    velocity.x = velocity.y = 0;
    flash.amount = Math.max(flash.amount, 0.6 * (1 - thrower.wait / WARNING));
    if (thrower.wait > 0) return;
    thrower.wait = THROW_EVERY;
    const turn = world.random.int(0, 3) / 4;
    for (let i = 0; i < CINDERS; i++)
      setSpeed(world.ref(spawnCinder(id), Velocity), 70, ((i + turn) * 2 * Math.PI) / CINDERS);
    sounds(world).play('fire');
  });
});
