import { Caption, definePrefab, defineResource, Hud, i32, Position, states, type World } from 'able-ecs';
import { CEILING, Flow } from './court.ts';

export const Score = defineResource('Score', {
  points: i32(),
  lives: i32(),
  /** Bricks broken since a ball last touched the paddle. */
  streak: i32(),
  /** Of every ball, in pixels a second. */
  speed: i32(),
});

const Label = definePrefab('Label', [Hud, Position({ y: CEILING / 2 }), Caption({ size: 26, bold: true })]);
const Points = definePrefab('Points', [Label, Position({ x: 20 }), Caption({ anchorX: 0 })]);
const Lives = definePrefab('Lives', [Label, Hud({ anchorX: 0.5 }), Caption({ color: 0xff6b8b })]);

/** Call it after a change: making the text in every step would be garbage. */
export function showScore(world: World): void {
  const { points, lives } = world.resource(Score);
  for (const id of world.query(Points)) world.set(id, Caption, { text: `${points}` });
  for (const id of world.query(Lives)) world.set(id, Caption, { text: '●'.repeat(lives) });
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
