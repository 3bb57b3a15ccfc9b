import { defineSystem } from 'able-ecs';
import { hasCommand } from '../sandbox/commands.ts';
import { buildMaze } from './build-maze.ts';
import { CARD, cardX, cellUnder } from './layout.ts';
import { BRUSHES, CELLS, COLUMNS, GROUND, Hand, MAX_SPEED, Maze, Race, Shown } from './state.ts';

/** Enough for any search to end, and for its colours to cool. */
const ENOUGH = 2 * CELLS;

/** Lets the searches go further. */
export const pace = defineSystem('pace', (world) => {
  const race = world.resource(Race);
  return (dt) => {
    if (race.visits < ENOUGH) race.visits = Math.min(race.visits + race.speed * dt, ENOUGH);
  };
});

/** Carries out the panel's commands, which come as input so that a replay holds them. */
export const obey = defineSystem('obey', (world) => {
  const race = world.resource(Race);
  const hand = world.resource(Hand);
  const { cost } = world.table(Maze).columns;

  function carryOut(name: string, data: unknown): void {
    if (name === 'speed' && typeof data === 'number' && data >= 0) race.speed = Math.min(data, MAX_SPEED);
    if (name === 'diagonals') race.diagonals = data === true;
    if (name === 'brush') hand.brush = BRUSHES.find((brush) => brush === data) ?? hand.brush;
    if (name === 'maze') buildMaze(world);
    if (name === 'clear') cost.fill(GROUND.floor);
    if (name === 'again' || name === 'maze' || name === 'clear') race.visits = 0;
    if (name === 'finish') race.visits = ENOUGH;
  }

  return () => {
    const { events } = world.input;
    for (let i = 0; i < events.length; i++) {
      const event = events[i];
      if (event.type === 'command') carryOut(event.name, event.data);
    }
  };
});

/** Drags the start and the goal, and paints. A stroke that begins on the brush's own kind erases. */
export const edit = defineSystem('edit', (world) => {
  const pointer = world.input.pointer();
  const race = world.resource(Race);
  const hand = world.resource(Hand);
  const { cost } = world.table(Maze).columns;

  /** A finger is wider than a cell, so it grips the start or the goal from the cells around it too. */
  function aim(cell: number): number {
    const isNear = (pin: number): boolean =>
      Math.abs((pin % COLUMNS) - (cell % COLUMNS)) <= 1 &&
      Math.abs(Math.floor(pin / COLUMNS) - Math.floor(cell / COLUMNS)) <= 1;
    return hasCommand(world, 'finger') ? ([race.start, race.goal].find(isNear) ?? cell) : cell;
  }

  function grab(pressed: number): void {
    if (pressed < 0) return;
    const cell = aim(pressed);
    hand.holding = cell === race.start ? 'start' : cell === race.goal ? 'goal' : 'brush';
    hand.paint = cost[cell] === GROUND[hand.brush] ? GROUND.floor : GROUND[hand.brush];
    hand.cell = cell;
  }

  /** Leaves no gap, however far the pointer has jumped. */
  function stroke(from: number, to: number): void {
    const across = (to % COLUMNS) - (from % COLUMNS);
    const down = Math.floor(to / COLUMNS) - Math.floor(from / COLUMNS);
    const length = Math.max(1, Math.abs(across), Math.abs(down));
    for (let i = 0; i <= length; i++) {
      const cell = from + Math.round((down * i) / length) * COLUMNS + Math.round((across * i) / length);
      if (cell !== race.start && cell !== race.goal) cost[cell] = hand.paint;
    }
  }

  function drag(cell: number): void {
    const { holding } = hand;
    if (holding === 'brush' && cell >= 0) stroke(hand.cell < 0 ? cell : hand.cell, cell);
    hand.cell = cell;
    const free = cell >= 0 && cost[cell] !== GROUND.wall && cell !== race.start && cell !== race.goal;
    if (free && (holding === 'start' || holding === 'goal')) race[holding] = cell;
  }

  return () => {
    if (pointer.pressed) grab(cellUnder(pointer, true));
    if (hand.holding === 'nothing') return;
    drag(cellUnder(pointer, false));
    if (!pointer.held) hand.holding = 'nothing';
  };
});

/** Shows the search whose card is pressed. */
export const chooseBoard = defineSystem('chooseBoard', (world) => {
  const pointer = world.input.pointer();
  const shown = world.resource(Shown);
  return () => {
    if (!pointer.pressed || Math.abs(pointer.startY - CARD.y) > CARD.side / 2) return;
    for (let board = 0; board < 3; board++) {
      if (Math.abs(pointer.startX - cardX(board)) <= CARD.pitch / 2) shown.board = board;
    }
  };
});
