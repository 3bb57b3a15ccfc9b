import { defineScene, states } from 'able-ecs';
import { ballPlugin } from './ball.ts';
import { Breakable, bricksPlugin, HoldsBall } from './bricks.ts';
import { courtPlugin, Flow } from './court.ts';
import { menusPlugin } from './menus.ts';
import { paddlePlugin } from './paddle.ts';
import { Score, scorePlugin } from './score.ts';
import { SOUNDS } from './sounds.ts';

export default defineScene(
  'breakout',
  (world) => {
    courtPlugin(world);
    paddlePlugin(world);
    scorePlugin(world);
    ballPlugin(world);
    bricksPlugin(world);
    menusPlugin(world);
  },
  {
    description: 'Knock down the wall with a paddle and a ball. The tutorial builds this game.',
    capacity: 512,
    assets: { sounds: SOUNDS },
    components: [HoldsBall],
    report(world) {
      const { points, lives } = world.resource(Score);
      return { state: states(world, Flow).current, points, lives, bricks: world.query(Breakable).count };
    },
  },
);
