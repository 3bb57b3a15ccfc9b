// Prints the bytes of garbage in one run of each job.
import { createSearch, createWorld, gridGraph, parallel, repeat, taskPlugin, Tasks, wait } from 'able-ecs';
import devices from '../../../examples/devices/scene.ts';
import search from '../../../examples/search/scene.ts';
import { steadyGarbage } from '../../support/steady-garbage.ts';

const stepping = (world) => steadyGarbage(() => world.step(1 / 60), 5000);

const waiting = createWorld();
taskPlugin(waiting);
for (let i = 0; i < 10; i++) waiting.spawn(Tasks({ list: [repeat(parallel(wait(0.31), repeat(wait(0.07), 3)))] }));

const costs = Float32Array.from({ length: 100 }, (_, cell) => (cell % 7 === 3 ? 0 : 1 + (cell % 5) / 3));
const finder = createSearch(gridGraph({ width: 10, height: 10, costs, diagonals: true }));
const path = new Int32Array(100);
const frontiers = ['queue', 'stack', 'priority'];
function findPaths() {
  for (let i = 0; i < frontiers.length; i++) {
    finder.frontier = frontiers[i];
    finder.begin(0, 99).run();
    finder.writePath(path);
  }
}

console.log(
  JSON.stringify({
    tasks: stepping(waiting),
    paths: steadyGarbage(findPaths, 500),
    devices: stepping(devices.createWorld()),
    search: stepping(search.createWorld()),
  }),
);
