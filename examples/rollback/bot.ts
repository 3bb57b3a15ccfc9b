import type { Columns, Position } from 'able-ecs';
import { PUCK, RINK } from './hockey.ts';

/** How near to its aim a bot lets go, in pixels. */
const SLACK = 14;

/** The buttons that a bot holds, as a mask. Like a person, it sees only its own copy of the game. */
export function botButtons({ x, y }: Columns<typeof Position.fields>, player: number): number {
  const id = player + 1;
  const side = player === 0 ? 1 : -1;
  const attacks = side * y[PUCK] > -RINK.puck && side * y[id] > side * y[PUCK] - 4;
  const toX = (attacks ? x[PUCK] * 1.05 : x[PUCK] * 0.3) - x[id];
  const toY = (attacks ? y[PUCK] : side * (RINK.halfHeight - RINK.mallet)) - y[id];
  return (toX < -SLACK ? 1 : 0) | (toX > SLACK ? 2 : 0) | (toY < -SLACK ? 4 : 0) | (toY > SLACK ? 8 : 0);
}
