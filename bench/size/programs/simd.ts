import { createWorld, defineComponent, defineSimd, f32 } from 'able-ecs';

const Body = defineComponent('Body', { length: f32() });

const grow = defineSimd('grow', { body: Body }, ({ body }, { dt }) => {
  if (body.length < 10) body.length += dt;
});

const world = createWorld();
const fish = world.spawn(Body({ length: 2 }));
world.addSystem(grow);
world.step(0.5);
console.log(world.get(fish, Body).length);
