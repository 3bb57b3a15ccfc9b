import { defineSystem, type Search } from 'able-ecs';
import { fitView, isSmall, standUpright } from '../sandbox/small-screen.ts';
import {
  BOARD_HEIGHT,
  BOARD_TOP,
  BOARD_WIDTH,
  boardLeft,
  CARD,
  cardX,
  CELL,
  HEIGHT,
  SMALL_AREA,
  WIDTH,
} from './layout.ts';
import { bindRacers, type Racer } from './racers.ts';
import { CELLS, COLUMNS, GROUND, Maze, Race, Shown } from './state.ts';

const FONT = 'Figtree Variable, system-ui';
const NIGHT = 0x0e1424;
const WALL = 0x3a4870;
const MUD = 0xb07a45;
const LOOKS = [
  { title: 'Queue', about: 'Breadth-first: the fewest moves', color: 0x4cc9f0 },
  { title: 'Stack', about: 'Depth-first: any way at all', color: 0xf77fbe },
  { title: 'Priority', about: 'A*: the cheapest way', color: 0x5fe0b7 },
];
const TITLE = { font: FONT, size: 28, bold: true, anchorX: 0 };
const ABOUT = { font: FONT, size: 17, anchorX: 0, color: 0x9daacb };
const FIGURE = { font: FONT, size: 26, bold: true };
const CAPTION = { font: FONT, size: 15, color: 0x9daacb };
const CARD_TITLE = { font: FONT, size: 22, bold: true };
const CARD_FIGURE = { font: FONT, size: 18, bold: true, anchorX: 1 };
const CARD_CAPTION = { font: FONT, size: 16, color: 0x9daacb, anchorX: 0 };
const LETTER = { font: FONT, size: 16, bold: true, color: NIGHT };
const BOARD = { color: 0x131b30, radius: 10, strokeColor: 0x313e61, strokeWidth: 2 };
const WALL_STYLE = { color: WALL, radius: 4 };
const PUDDLE = { color: MUD, radius: 5 };
const TRAIL = { color: 0xffffff, strokeWidth: 4 };
const PIN = { color: 0xffffff, strokeColor: NIGHT, strokeWidth: 3 };
/** The visits over which a cell cools down. */
const AFTERGLOW = 60;
const FIGURES = ['visited', 'moves', 'cost'];

/** Draws the maze three times, each with one search on it. A phone gets one at a time. */
export const drawBoards = defineSystem('drawBoards', (world) => {
  const list = world.drawList;
  const { view } = list;
  const shown = world.resource(Shown);
  const race = world.resource(Race);
  const { cost } = world.table(Maze).columns;
  const { racers, catchUp } = bindRacers(world);
  const path = new Int32Array(CELLS);
  const xOf = (left: number, cell: number): number => left + (cell % COLUMNS) * CELL + CELL / 2;
  const yOf = (cell: number): number => BOARD_TOP + Math.floor(cell / COLUMNS) * CELL + CELL / 2;
  const isWall = (cell: number): boolean => cost[cell] === GROUND.wall;
  const joins = (cell: number, stride: number): boolean =>
    isWall(cell + stride) && (stride > 1 || (cell + 1) % COLUMNS > 0);
  const costLabels: string[] = [];
  const labelOf = (tenths: number): string => (costLabels[tenths] ??= String(tenths / 10));
  list.background = list.letterboxColor = NIGHT;
  fitView(view, WIDTH, HEIGHT, false);

  /** Each run of wall, across and then down, is one rounded bar. */
  function drawWalls(left: number, stride: number): void {
    for (let first = 0; first < CELLS; first++) {
      if (!isWall(first) || (isWall(first - stride) && joins(first - stride, stride))) continue;
      let last = first;
      while (joins(last, stride)) last += stride;
      if (last === first && stride > 1) continue;
      const width = xOf(0, last) - xOf(0, first);
      const height = yOf(last) - yOf(first);
      list.rectangle(xOf(left, first) + width / 2, yOf(first) + height / 2, width + 12, height + 12, WALL_STYLE);
    }
  }

  function drawCells(left: number, { search, visitedAt }: Racer, color: number): void {
    for (let cell = 0; cell < CELLS; cell++) {
      const status = search.status(cell);
      if (status !== 'unseen') {
        const item = list.rectangle(xOf(left, cell), yOf(cell), CELL - 2, CELL - 2);
        const warmth = Math.max(0, 1 - (race.visits - visitedAt[cell]) / AFTERGLOW);
        list.color[item] = list.strokeColor[item] = color;
        list.radius[item] = 4;
        list.fillAlpha[item] = status === 'waiting' ? 0 : 0.34 + 0.66 * warmth;
        list.strokeWidth[item] = status === 'waiting' ? 2 : 0;
      }
      if (cost[cell] === GROUND.mud) list.rectangle(xOf(left, cell), yOf(cell), CELL - 5, CELL - 5, PUDDLE);
    }
  }

  function drawPath(left: number, { search, head }: Racer): void {
    const length = search.done && !search.found ? 0 : search.writePath(path, head);
    for (let i = 1; i < length; i++) {
      const item = list.line(xOf(left, path[i - 1]), yOf(path[i - 1]), xOf(left, path[i]), yOf(path[i]), TRAIL);
      if (!search.found) list.strokeWidth[item] = 2;
    }
  }

  function drawPin(left: number, cell: number, letter: string, color: number): void {
    const item = list.circle(xOf(left, cell), yOf(cell), 13, PIN);
    list.color[item] = color;
    list.text(letter, xOf(left, cell), yOf(cell), LETTER);
    standUpright(list, item);
  }

  function figureOf(search: Search, figure: number): string {
    if (figure === 0) return String(search.visits);
    if (!search.found) return search.done ? 'none' : '…';
    return figure === 1 ? String(search.writePath(path) - 1) : labelOf(Math.round(search.cost() * 10));
  }

  function drawBoard(left: number, board: number): void {
    list.rectangle(left + BOARD_WIDTH / 2, BOARD_TOP + BOARD_HEIGHT / 2, BOARD_WIDTH + 6, BOARD_HEIGHT + 6, BOARD);
    drawWalls(left, 1);
    drawWalls(left, COLUMNS);
    drawCells(left, racers[board], LOOKS[board].color);
    drawPath(left, racers[board]);
    drawPin(left, race.start, 'S', 0xffffff);
    drawPin(left, race.goal, 'G', 0xffc247);
  }

  function drawColumn(board: number): void {
    const { title, about, color } = LOOKS[board];
    const left = boardLeft(board);
    const heading = list.text(title, left, 36, TITLE);
    list.color[heading] = color;
    list.text(about, left, 68, ABOUT);
    drawBoard(left, board);
    for (let figure = 0; figure < FIGURES.length; figure++) {
      const x = left + (BOARD_WIDTH / 6) * (1 + 2 * figure);
      list.text(figureOf(racers[board].search, figure), x, BOARD_TOP + BOARD_HEIGHT + 34, FIGURE);
      list.text(FIGURES[figure], x, BOARD_TOP + BOARD_HEIGHT + 62, CAPTION);
    }
  }

  function drawCard(board: number): void {
    const { title, color } = LOOKS[board];
    const x = cardX(board);
    const card = list.rectangle(x, CARD.y, CARD.side, CARD.side, BOARD);
    if (board === shown.board) list.strokeColor[card] = color;
    const heading = list.text(title, x, CARD.y - 38, CARD_TITLE);
    list.color[heading] = color;
    for (let figure = 0; figure < FIGURES.length; figure++) {
      list.text(figureOf(racers[board].search, figure), x - 8, CARD.y - 8 + 24 * figure, CARD_FIGURE);
      list.text(FIGURES[figure], x - 2, CARD.y - 8 + 24 * figure, CARD_CAPTION);
    }
    standUpright(list, card);
  }

  return () => {
    catchUp();
    view.rotation = 0;
    if (isSmall(view)) {
      view.lookAt(SMALL_AREA.x, SMALL_AREA.y);
      fitView(view, SMALL_AREA.width, SMALL_AREA.height, view.surfaceWidth > view.surfaceHeight);
      drawBoard(boardLeft(0), shown.board);
      for (let board = 0; board < racers.length; board++) drawCard(board);
    } else {
      view.lookAt(WIDTH / 2, HEIGHT / 2);
      fitView(view, WIDTH, HEIGHT, false);
      for (let board = 0; board < racers.length; board++) drawColumn(board);
    }
  };
});
