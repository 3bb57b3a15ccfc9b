import {
  Acceleration,
  burst,
  collisions,
  defineComponent,
  definePrefab,
  defineSystem,
  Fading,
  Fillable,
  i32,
  type Id,
  Lifetime,
  Outline,
  particlePlugin,
  Position,
  Rectangle,
  Shake,
  Solid,
  sounds,
  Spin,
  Square,
  states,
  Velocity,
  type World,
} from 'able-ecs';
import { Ball } from './ball.ts';
import { Flow } from './court.ts';
import { Score, showScore } from './score.ts';

// A # is a brick, and an o is one that holds another ball.
const LAYOUT = ['  ######  ', ' ###oo### ', '##########', '#o######o#', '####  ####', '###    ###'];
const COLORS = [0xff6b8b, 0xff9f5a, 0xffd95a, 0x6fe3a0, 0x5ac8ff, 0xa98bff];

export const Breakable = defineComponent('Breakable', { points: i32() }, { requires: [Solid, Fillable] });
export const HoldsBall = defineComponent('HoldsBall');

const Brick = definePrefab('Brick', [Breakable, Rectangle({ width: 46, height: 22, cornerRadius: 5 })]);
const Shard = definePrefab(
  'Shard',
  [Square({ side: 7 }), Fillable, Acceleration({ y: 700 }), Spin({ speed: 9 }), Lifetime({ seconds: 0.9 }), Fading],
  { pool: 200 },
);

function layBricks(world: World): void {
  for (const [row, line] of LAYOUT.entries()) {
    for (const [column, mark] of line.split('').entries()) {
      if (mark === ' ') continue;
      const place = Position({ x: 55 + column * 50, y: 140 + row * 26 });
      const brick = world.spawn(Brick, place, Breakable({ points: 60 - row * 10 }), Fillable({ color: COLORS[row] }));
      if (mark === 'o') world.add(brick, HoldsBall, Fillable({ alpha: 0.35 }), Outline({ color: 0xffffff, width: 2 }));
    }
  }
}

const breakBricks = defineSystem('breakBricks', (world) => {
  const hits = collisions(world, Ball, Breakable);
  const bricks = world.query(Breakable);
  const score = world.resource(Score);

  function smash(_ball: Id, brick: Id<'Breakable' | 'Position' | 'Fillable'>): void {
    const { x, y } = world.ref(brick, Position);
    score.streak++;
    score.speed += 4;
    score.points += world.ref(brick, Breakable).points * score.streak;
    showScore(world);
    sounds(world).play('brick', { pitch: Math.min(1 + score.streak / 8, 3) });
    burst(world, Shard, { x, y, count: 12, speed: 200, radius: 14, color: world.ref(brick, Fillable).color });
    for (const camera of world.query(Shake)) world.ref(camera, Shake).strength = 2.5;
    if (world.has(brick, HoldsBall)) {
      world.spawn(Ball, Position({ x, y }), Velocity({ x: world.random.range(-200, 200), y: 200 }));
      sounds(world).play('bonus');
    }
    world.despawn(brick);
    if (bricks.first === null) states(world, Flow).overlay('won');
  }
  return () => hits.forEach(smash);
});

/** A wall to knock down. Each brick of a streak is worth more than the last. */
export function bricksPlugin(world: World): void {
  const flow = states(world, Flow);
  particlePlugin(world, [Shard]);
  flow.onEnter('title', layBricks);
  flow.onEnter('play', layBricks);
  world.addSystem(breakBricks, { phase: 'late', when: flow.during('play') });
}
