import { defineScene, states } from 'able-ecs';
import { demand } from 'able-ecs/extend';
import { rigidPlugin } from 'able-ecs/rigid';
import { loadAssets } from './assets.ts';
import { Explosive, Flow, Foe, GRAVITY, Siege, Thrown } from './components.ts';
import { damagePlugin } from './damage.ts';
import { drawJoints } from './draw-joints.ts';
import { landscapePlugin } from './landscape.ts';
import { LEVELS } from './levels.ts';
import { menusPlugin } from './menus.ts';
import { throwingPlugin } from './throwing.ts';
import { turnsPlugin } from './turns.ts';

export default defineScene(
  'catapult',
  (world, { level }, { engine }) => {
    demand(Number.isInteger(level) && level - 1 in LEVELS, 'choose a level', level, `1 to ${LEVELS.length}`);
    world.resource(Siege).level = level - 1;
    landscapePlugin(world);
    rigidPlugin(world, engine, { gravity: GRAVITY });
    throwingPlugin(world);
    damagePlugin(world);
    turnsPlugin(world);
    menusPlugin(world);
    world.addSystem(drawJoints, { phase: 'draw' });
  },
  {
    description: 'Topple the goblins’ towers: rigid bodies, with ropes and hinges.',
    options: { level: 1 },
    capacity: 1024,
    assets: loadAssets,
    components: [Explosive, Thrown],
    report(world) {
      const { level, stones, points } = world.resource(Siege);
      return { state: states(world, Flow).current, level: level + 1, stones, points, goblins: world.query(Foe).count };
    },
  },
);
