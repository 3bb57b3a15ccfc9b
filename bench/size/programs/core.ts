import { createWorld, defineComponent, defineSystem, f32 } from 'able-ecs';

const Body = defineComponent('Body', { length: f32() });

const grow = defineSystem('grow', (world) => {
  const bodies = world.query(Body);
  const { length } = world.store(Body);
  return (dt) => {
    for (const id of bodies) length[id] += dt;
  };
});

const world = createWorld();
const fish = world.spawn(Body({ length: 2 }));
world.addSystem(grow);
world.step(0.5);
console.log(world.get(fish, Body).length);
