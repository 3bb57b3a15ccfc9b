import { changed, choice, createWorld, defineComponent, defineResource, entity, f32, not, Velocity } from 'able-ecs';
import { Position } from 'able-ecs';

const Health = defineComponent('Health', { points: f32() }, { requires: [Position] });
const Hunts = defineComponent('Hunts', { prey: entity(Health), mood: choice(['calm', 'wild']) });
const Wind = defineResource('Wind', { speed: f32() });
const world = createWorld();

world.each({ hunts: Hunts, wind: Wind, moved: changed(Velocity), weak: not(Health) }, ({ hunts, wind }, { id, dt }) => {
  world.ref(id, Position).x += wind.speed * dt;
  hunts.mood = 'wild';
  if (hunts.prey !== null) world.ref(hunts.prey, Health).points -= world.ref(hunts.prey, Position).x;
  // @ts-expect-error not() proves nothing
  world.ref(id, Health);
  // @ts-expect-error the prey must have Health
  hunts.prey = id;
  // @ts-expect-error no such choice
  hunts.mood = 'sad';
  // @ts-expect-error the prey may be gone
  world.ref(hunts.prey, Health);
});

const { prey } = world.get(world.spawn(Hunts({ prey: world.spawn(Health) })), Hunts);
if (prey !== null) world.get(prey, Health);
// @ts-expect-error the prey must have Health
Hunts({ prey: world.spawn() });
