import { createWorld, defineComponent, f32 } from 'able-ecs';

const Divable = defineComponent('Divable', { depth: f32() });
const HasWings = defineComponent('HasWings', { span: f32() });
const world = createWorld();
world.get(world.spawn(Divable), HasWings);
