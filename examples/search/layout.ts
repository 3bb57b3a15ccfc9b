import type { Pointer } from 'able-ecs';
import { COLUMNS, ROWS } from './state.ts';

export const CELL = 18;
export const MARGIN = 24;
export const BOARD_WIDTH = COLUMNS * CELL;
export const BOARD_HEIGHT = ROWS * CELL;
export const BOARD_TOP = 96;
export const WIDTH = 3 * BOARD_WIDTH + 4 * MARGIN;
export const HEIGHT = BOARD_TOP + BOARD_HEIGHT + 96;

/** A phone shows only the first board's place, and under it a square card for each search. */
export const CARD = { side: 122, pitch: 128, y: BOARD_TOP + BOARD_HEIGHT + 73 } as const;
export const SMALL_AREA = { x: MARGIN + BOARD_WIDTH / 2, y: BOARD_TOP + 382, width: 402, height: 788 } as const;

export function cardX(board: number): number {
  return SMALL_AREA.x + (board - 1) * CARD.pitch;
}

export function boardLeft(board: number): number {
  return MARGIN + board * (BOARD_WIDTH + MARGIN);
}

/** The cell under the pointer, or under where it was pressed, on whichever board. -1 for none. */
export function cellUnder(pointer: Pointer, atPress: boolean): number {
  const across = (atPress ? pointer.startX : pointer.x) - MARGIN;
  const column = Math.floor((across % (BOARD_WIDTH + MARGIN)) / CELL);
  const row = Math.floor(((atPress ? pointer.startY : pointer.y) - BOARD_TOP) / CELL);
  const inside = across >= 0 && across < WIDTH - MARGIN && column < COLUMNS && row >= 0 && row < ROWS;
  return inside ? row * COLUMNS + column : -1;
}
