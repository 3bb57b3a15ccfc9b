import { bool, choice, defineResource, defineTable, f64, i32, u8 } from 'able-ecs';

/** Both are odd: rooms lie on the odd rows and columns, with walls between them. */
export const COLUMNS = 21;
export const ROWS = 35;
export const CELLS = COLUMNS * ROWS;

/** What it costs to enter a cell of each kind. */
export const GROUND = { wall: 0, floor: 1, mud: 5 } as const;
export const BRUSHES = ['wall', 'mud'] as const;
export const MAX_SPEED = 2000;

/** One row a cell. */
export const Maze = defineTable('Maze', { cost: u8() }, { capacity: CELLS });

/** What the three searches are asked, and how far they have come. All else about them follows from this and the maze. */
export const Race = defineResource('Race', {
  start: i32({ min: 0, max: CELLS - 1 }),
  goal: i32({ min: 0, max: CELLS - 1 }),
  diagonals: bool(),
  /** In visits a second. */
  speed: f64({ default: 60, min: 0, max: MAX_SPEED }),
  /** The visits that each may have made. */
  visits: f64({ min: 0 }),
});

/** What the pointer does. */
export const Hand = defineResource('Hand', {
  brush: choice(BRUSHES),
  holding: choice(['nothing', 'start', 'goal', 'brush']),
  /** The cost that this stroke paints, and the cell that it last touched. */
  paint: u8(),
  cell: i32(),
});

/** The search that a phone's one board shows. */
export const Shown = defineResource('Shown', { board: u8({ max: 2 }) }, { cosmetic: true });
