// Prints the bytes of garbage an entity of some loops that give the vector functions many kinds of point.
import {
  Acceleration,
  actions,
  angleTo,
  clampLength,
  createWorld,
  defineActions,
  defineComponent,
  defineRelation,
  defineResource,
  distance,
  f32,
  f64,
  moveTowards,
  Position,
  setSpeed,
  Velocity,
} from 'able-ecs';
import { steadyGarbage } from '../../support/steady-garbage.ts';

const Home = defineComponent('Home', { x: f64({ default: 7.5 }), y: f64({ default: 0.25 }) });
const Aim = defineComponent('Aim', { reach: f32(), y: f32({ default: 1.5 }), x: f32({ default: 2.5 }) });
const Wind = defineResource('Wind', { x: f32({ default: 0.5 }), y: f32({ default: 1.5 }) });
const Tied = defineRelation('Tied', { x: f32({ default: 0.5 }), y: f32({ default: 3.5 }) });
class Marker {
  x = 0.5;
  y = 9.25;
}
class Flag {
  name = 'flag';
  x = 3.5;
  y = 1.25;
}

const COUNT = 50;
const world = createWorld({ capacity: 100 });
const hero = world.spawn(Position({ x: 3.5, y: 4.25 }), Velocity, Home, Aim);
for (let i = 0; i < COUNT; i++)
  world.spawn(Position({ x: i + 0.5 }), Velocity, Acceleration({ x: 0.5 }), Home, Aim, Tied(hero));
const { move } = actions(world, defineActions({ move: 'directions' }));
world.input.set('moveX', 0.6);
world.input.push({ type: 'pointer', x: 10.5, y: 20.25 });
world.step(1 / 60);
const [pointer, wind] = [world.input.pointer(0), world.resource(Wind)];
const [marker, flag, literal] = [new Marker(), new Flag(), { x: 1.5, y: 2.5 }];
const terms = { p: Position, v: Velocity, a: Acceleration, home: Home, aim: Aim, tie: Tied(hero) };

const loops = {
  'view and ref': world.each(terms, ({ p, aim }) => {
    aim.reach = distance(p, world.ref(hero, Position));
  }),
  views: world.each(terms, ({ p, v, a, home, aim, tie }, { dt }) => {
    setSpeed(v, distance(p, home), angleTo(a, aim));
    moveTowards(p, tie, dt);
    clampLength(v, 2.5 + dt);
  }),
  refs: world.each(terms, ({ aim }, { id, dt }) => {
    setSpeed(world.ref(id, Velocity), 1.5 + dt, angleTo(world.ref(id, Position), world.ref(hero, Home)));
    moveTowards(world.ref(id, Home), world.ref(hero, Aim), dt);
    clampLength(world.ref(id, Velocity), dt);
    aim.reach = distance(world.ref(id, Acceleration), wind);
    moveTowards(wind, world.ref(id, Position), dt);
  }),
  input: world.each(terms, ({ p, v }) => setSpeed(v, distance(p, pointer), angleTo(move, p))),
  objects: world.each(terms, ({ p }, { dt }) => {
    setSpeed(marker, distance(p, literal), angleTo(flag, p));
    moveTowards(flag, literal, dt);
    clampLength(marker, dt);
  }),
};

// The functions meet every kind before any is counted.
for (let step = 0; step < 10; step++) for (const loop of Object.values(loops)) loop(1 / 64);
const bytes = Object.entries(loops).map(([name, loop]) => [name, steadyGarbage(() => loop(1 / 64), 100) / COUNT]);
console.log(JSON.stringify(Object.fromEntries(bytes)));
