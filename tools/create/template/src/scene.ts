import {
  actions,
  Caption,
  Circle,
  clamp,
  Collider,
  collisionPlugin,
  collisions,
  defineActions,
  defineComponent,
  definePrefab,
  defineResource,
  defineScene,
  defineStates,
  defineSimd,
  defineSystem,
  f32,
  Fillable,
  Hexagon,
  Hud,
  i32,
  type Id,
  Outline,
  picturePlugin,
  Position,
  sounds,
  Spin,
  states,
  teleport,
  Velocity,
  type World,
} from 'able-ecs';

const WIDTH = 800;
const HEIGHT = 600;

// What things are able to do.
export const Steerable = defineComponent('Steerable', { speed: f32({ default: 320 }) }, { requires: [Velocity] });
export const Catchable = defineComponent('Catchable', { points: i32({ default: 1 }) }, { requires: [Collider] });
export const Stinging = defineComponent('Stinging', {}, { requires: [Collider] });

// What things are made of.
const Hero = definePrefab('Hero', [Steerable, Collider, Circle({ radius: 16 }), Outline({ color: '#8df', width: 5 })]);
const Firefly = definePrefab('Firefly', [Catchable, Circle({ radius: 6 }), Fillable({ color: '#fe7' })]);
const Wasp = definePrefab('Wasp', [
  Stinging,
  Collider({ radius: 11 }),
  Hexagon({ side: 14 }),
  Fillable({ color: '#f56' }),
  Spin({ speed: 4 }),
]);
const ScoreLabel = definePrefab('ScoreLabel', [
  Hud({ anchorX: 0.5 }),
  Position({ y: 36 }),
  Caption({ text: '0', size: 32 }),
]);

export const Score = defineResource('Score', { points: i32() });
export const Flow = defineStates(['title', 'play', 'over']);
const Controls = defineActions({ move: 'directions', start: ['Space', 'Enter', 'Pointer', 'GamepadA'] });

const steer = defineSystem('steer', (world) => {
  // This part runs once. What it returns runs in every step: here, a visit to each entity that can be steered.
  const { move } = actions(world, Controls);
  const pointer = world.input.pointer();
  return world.each({ hero: Steerable, place: Position, velocity: Velocity }, ({ hero, place, velocity }) => {
    velocity.x = hero.speed * (pointer.held ? clamp((pointer.x - place.x) / 40, -1, 1) : move.x);
    velocity.y = hero.speed * (pointer.held ? clamp((pointer.y - place.y) / 40, -1, 1) : move.y);
  });
});

// A kernel is a system of plain arithmetic, which runs as SIMD.
const stayInside = defineSimd('stayInside', { place: Position, velocity: Velocity }, ({ place, velocity }) => {
  if (place.x < 0) velocity.x = Math.abs(velocity.x);
  if (place.x > WIDTH) velocity.x = -Math.abs(velocity.x);
  if (place.y < 0) velocity.y = Math.abs(velocity.y);
  if (place.y > HEIGHT) velocity.y = -Math.abs(velocity.y);
  place.x = clamp(place.x, 0, WIDTH);
  place.y = clamp(place.y, 0, HEIGHT);
});

const meet = defineSystem('meet', (world) => {
  const catches = collisions(world, Steerable, Catchable);
  const stings = collisions(world, Steerable, Stinging);
  const score = world.resource(Score);

  function collect(_hero: Id, firefly: Id<'Catchable' | 'Position'>): void {
    score.points += world.ref(firefly, Catchable).points;
    for (const label of world.query(ScoreLabel)) world.ref(label, Caption).text = `${score.points}`;
    teleport(world, firefly, world.random.range(0, WIDTH), world.random.range(0, HEIGHT));
    sounds(world).play('catch');
  }
  function lose(): void {
    sounds(world).play('sting');
    states(world, Flow).go('over');
  }
  return () => {
    catches.forEach(collect);
    stings.forEach(lose);
  };
});

const begin = defineSystem('begin', (world) => {
  const { start } = actions(world, Controls);
  return () => {
    if (start.pressed) states(world, Flow).go('play');
  };
});

function announce(world: World, heading: string, note: string): void {
  const middle = Hud({ anchorX: 0.5, anchorY: 0.5 });
  world.spawn(middle, Position({ y: -40 }), Caption({ text: heading, size: 64, bold: true }));
  world.spawn(
    middle,
    Position({ y: 44 }),
    Caption({ text: `${note}\nPress Space, or tap.`, size: 22, lineHeight: 1.6 }),
  );
}

export default defineScene(
  'fireflies',
  (world, { size }) => {
    picturePlugin(world, { width: WIDTH, height: HEIGHT, background: 0x14213a });
    collisionPlugin(world);

    const { random } = world;
    for (let i = 0; i < size; i++) {
      const place = Position({ x: random.range(0, WIDTH), y: random.range(0, HEIGHT) });
      world.spawn(
        i % 4 === 0 ? Wasp : Firefly,
        place,
        Velocity({ x: random.range(-120, 120), y: random.range(-120, 120) }),
      );
    }

    // What is spawned in a state goes when that state ends.
    const flow = states(world, Flow);
    flow.onEnter('title', () => announce(world, 'Fireflies', 'Steer with the arrows or a finger. Mind the wasps.'));
    flow.onEnter('over', () => announce(world, 'Stung!', `You caught ${world.resource(Score).points}.`));
    flow.onEnter('play', () => {
      world.resource(Score).points = 0;
      world.spawn(ScoreLabel);
      world.spawn(Hero, Position({ x: WIDTH / 2, y: HEIGHT / 2 }));
      for (const wasp of world.query(Stinging)) teleport(world, wasp, random.range(0, WIDTH), random.pick([0, HEIGHT]));
    });

    world.addSystem(begin, { when: flow.during('title', 'over') });
    world.addSystem(steer);
    world.addSystem(stayInside, { phase: 'late' });
    world.addSystem(meet, { phase: 'late' });
  },
  {
    options: { size: 32 },
    capacity: ({ size }) => size + 1000,
    assets: {
      sounds: {
        catch: { synth: { notes: 'B5 E6', duration: 0.06, volume: 0.15 } },
        sting: { synth: { wave: 'noise', sweep: 0.1, duration: 0.5 } },
      },
    },
    report: (world) => ({ state: states(world, Flow).current, points: world.resource(Score).points }),
  },
);
