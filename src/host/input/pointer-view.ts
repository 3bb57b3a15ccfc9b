import type { Pointer } from '../../ecs/input.ts';
import { COPY_TO } from '../../maths/carrier.ts';
import type { Point } from '../../maths/plane.ts';
import { pointerName } from './controls.ts';

/** One pointer of one player, which the queue keeps current. */
export class PointerView implements Pointer {
  readonly name: string;
  readonly index: number;
  readonly player: number;
  x = 0.5;
  y = 0.5;
  screenX = 0.5;
  screenY = 0.5;
  startX = 0.5;
  startY = 0.5;
  held = false;
  pressed = false;
  released = false;

  constructor(index: number, player: number) {
    this.name = pointerName(index);
    this.index = index;
    this.player = player;
  }

  [COPY_TO](carrier: Point): void {
    carrier.x = this.x;
    carrier.y = this.y;
  }
}
