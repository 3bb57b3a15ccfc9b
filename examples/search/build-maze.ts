import { createSearch, type Graph, type Random, type World } from 'able-ecs';
import { CELLS, COLUMNS, GROUND, Maze, Race, ROWS } from './state.ts';

const SHORTCUTS = 60;
const PUDDLES = 7;

/** A graph of our own: from each room to the next ones, in a random order. */
function roomGraph(random: Random): Graph {
  return {
    size: CELLS,
    neighbors(room, edges) {
      const column = room % COLUMNS;
      const rooms = [room - 2 * COLUMNS, room + 2 * COLUMNS].filter((other) => other >= 0 && other < CELLS);
      if (column > 1) rooms.push(room - 2);
      if (column < COLUMNS - 2) rooms.push(room + 2);
      while (rooms.length > 0) edges.add(rooms.splice(random.int(0, rooms.length - 1), 1)[0]);
    },
  };
}

/** Digs a maze by a depth-first search, then adds shortcuts and mud, so that there are better and worse ways. */
export function buildMaze(world: World): void {
  const { random } = world;
  const { cost } = world.table(Maze).columns;
  const race = world.resource(Race);
  const innerCell = (): number => random.int(2, ROWS - 3) * COLUMNS + random.int(2, COLUMNS - 3);
  cost.fill(GROUND.wall);

  const digger = createSearch(roomGraph(random), 'stack');
  for (const room of digger.begin(COLUMNS + 1)) {
    cost[room] = cost[(room + (digger.parent(room) ?? room)) / 2] = GROUND.floor;
  }
  // With an odd width, the odd cells are those between two rooms.
  for (let made = 0; made < SHORTCUTS; made++) cost[innerCell() | 1] = GROUND.floor;
  for (let made = 0; made < PUDDLES; made++) {
    const middle = innerCell();
    for (let near = 0; near < 9; near++) {
      const cell = middle + (Math.floor(near / 3) - 1) * COLUMNS + (near % 3) - 1;
      if (cost[cell] === GROUND.floor) cost[cell] = GROUND.mud;
    }
  }
  race.start = 9 * COLUMNS + 5;
  race.goal = (ROWS - 6) * COLUMNS + COLUMNS - 6;
  cost[race.start] = cost[race.goal] = GROUND.floor;
}
