import { defineScene } from 'able-ecs';
import { buildMaze } from './build-maze.ts';
import { drawBoards } from './draw-boards.ts';
import { describeRace } from './racers.ts';
import { CELLS, Maze } from './state.ts';
import { chooseBoard, edit, obey, pace } from './systems.ts';

export default defineScene(
  'search',
  (world) => {
    for (let cell = 0; cell < CELLS; cell++) world.table(Maze).push();
    buildMaze(world);
    for (const system of [pace, obey, edit, chooseBoard]) world.addSystem(system);
    world.addSystem(drawBoards, { phase: 'draw' });
  },
  {
    description: 'One search with three frontiers, on one maze. Drag the start and the goal, and paint walls and mud.',
    capacity: 16,
    report: (world) => ({ searches: describeRace(world) }),
  },
);
