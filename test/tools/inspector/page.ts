import { bool, choice, color, createGame, createManualClock, createWorld, data, defineComponent } from 'able-ecs';
import { defineRelation, defineResource, defineSystem, entity, f32, i32, Position, text } from 'able-ecs';
import { domInput, touchControls } from 'able-ecs/dom';
import { createInspector } from 'able-ecs/inspector';

const Kit = defineComponent(
  'Kit',
  {
    share: f32({ min: 0, max: 1 }),
    count: i32(),
    lit: bool(),
    tint: color(),
    mood: choice(['calm', '<b>wild</b>']),
    name: text({ default: '<img src=x>' }),
    list: data({ default: [] }),
    friend: entity(),
  },
  { requires: [Position] },
);
const Spare = defineComponent('Spare');
const Wind = defineResource('Wind', { speed: i32({ min: 0 }) });

/** A game of 100,000 entities, of which only the last has a Kit. */
export function mount() {
  const world = createWorld({ capacity: 100_000 });
  for (let i = 1; i < 100_000; i++) world.spawn(Position);
  const last = world.spawn(Kit);
  const wind = world.resource(Wind);
  world.addSystem(defineSystem('blow', () => (world.query(Position), () => wind.speed++)));
  const game = createGame(world, { clock: createManualClock(), devices: [domInput(document.body)] });
  const inspector = createInspector(game, { components: [Spare] });
  const kit = () => ({ ...world.get(last, Kit), spare: world.has(last, Spare), first: world.entity(1) });
  Object.assign(window, { game, inspector, wind, kit });
}

/** A game with touch controls, whose first entity is owned by the second. */
export function mountForTouch() {
  const world = createWorld({ capacity: 10 });
  const [sword, hero] = Array.from({ length: 10 }, () => world.spawn(Position));
  world.add(sword, defineRelation('OwnedBy', { since: i32(), isLent: bool() })(hero));
  const container = document.body.appendChild(document.createElement('div'));
  Object.assign(container.style, { position: 'fixed', inset: '0' });
  const devices = [touchControls(container, { buttons: { jump: 'Jump' } })];
  const game = createGame(world, { clock: createManualClock(), devices });
  Object.assign(window, { game, inspector: createInspector(game, { open: false }) });
}
