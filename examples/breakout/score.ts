import { Caption, definePrefab, defineResource, i32, Layer, Position, states, type World } from 'able-ecs';
import { CEILING, Flow, WIDTH } from './court.ts';

export const Score = defineResource('Score', {
  points: i32(),
  best: i32(),
  lives: i32(),
  /** Bricks broken since a ball last touched the paddle. */
  streak: i32(),
  /** Of every ball, in pixels a second. */
  speed: i32(),
});

const Label = definePrefab('Label', [
  Position({ y: CEILING / 2 }),
  Layer({ index: 1 }),
  Caption({ size: 32, bold: true }),
]);
const Points = definePrefab('Points', [Label, Position({ x: 20 }), Caption({ anchorX: 0 })]);
const Lives = definePrefab('Lives', [Label, Position({ x: WIDTH / 2 }), Caption({ color: 0xff6b8b })]);

/** Call it after a change: making the text in every step would be garbage. */
export function showScore(world: World): void {
  const score = world.resource(Score);
  const { points, lives } = score;
  score.best = Math.max(score.best, points);
  for (const id of world.query(Points)) world.ref(id, Caption).text = `${points}`;
  for (const id of world.query(Lives)) world.ref(id, Caption).text = '●'.repeat(lives);
}

/** Each game starts with no points and three lives. */
export function scorePlugin(world: World): void {
  states(world, Flow).onEnter('play', () => {
    Object.assign(world.resource(Score), { points: 0, lives: 3, streak: 0, speed: 380 });
    world.spawn(Points);
    world.spawn(Lives);
    showScore(world);
  });
}
