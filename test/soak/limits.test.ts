// Limits that the manual states, at the limit and just past it. Those that are missing here are tested beside their code.
import {
  Collider,
  collisionPlugin,
  createGame,
  createManualClock,
  createRollback,
  createSearch,
  createWorld,
  data,
  defineComponent,
  defineKernel,
  defineOperation,
  defineStates,
  defineTable,
  f32,
  gridGraph,
  parallel,
  Position,
  queueTasks,
  repeat,
  sequence,
  states,
  taskPlugin,
  Time,
  undoHistory,
  Velocity,
  wait,
} from 'able-ecs';
import { expect, test } from 'vitest';
import { synthesize } from '../../backends/dom/synthesize.ts';
import animals from '../../examples/animals/scene.ts';
import { checkArguments } from '../../tools/bench/options.ts';
import { checkInspectorOptions } from '../../tools/inspector/options.ts';
import { expectLimit } from './expect-limit.ts';

const smallWorld = () => createWorld({ capacity: 10, kernels: 'portable' });
const names = (count) => Array.from({ length: count }, (_, index) => `n${index}`);
const nest = (levels, inner, wrap) => names(levels).reduce((nested) => wrap(nested), inner);
const gameWith = (options) => createGame(smallWorld(), { clock: createManualClock(), ...options });

function runTask(task) {
  const world = smallWorld();
  taskPlugin(world);
  queueTasks(world, world.spawn(), task);
  world.step(1);
}

function changeStates(change) {
  const world = smallWorld();
  const flow = states(world, defineStates(names(20)));
  world.step(1);
  change(flow, () => world.step(1));
  world.step(1);
}

function hold(count) {
  const world = smallWorld();
  for (const name of names(count)) world.input.press(name);
  world.step(1);
  expect(names(count).filter((name) => !world.input.held(name))).toEqual([]);
}

function defineCases(count) {
  defineOperation('many', (on) => names(count).map((name) => on([defineComponent(name)], () => () => 1)));
}

/** `dt` and the read count as operations, as does each `sqrt`. */
function runKernel(operations, kernels) {
  const Level = defineComponent('Level', { value: f32({ default: 4 }) });
  const world = createWorld({ capacity: 10, kernels });
  const entity = world.spawn(Level);
  const record = ({ level }) => level.value.set(nest(operations - 2, level.value, (value) => value.sqrt()));
  world.addSystem(defineKernel('long', { level: Level }, record));
  world.step(1);
  expect(world.get(entity, Level).value).toBe(1);
}

/** 272 colliders in one place make 272 × 271 / 2 contacts, which is 32,768 + 8 × 511. Each further pair makes one. */
function touch(contacts) {
  const world = createWorld({ capacity: 511, kernels: 'portable' });
  collisionPlugin(world);
  const spawnAt = (x) => world.spawn(Collider({ width: 10, height: 10 }), Position({ x }), Velocity);
  for (let count = 0; count < 272; count++) spawnAt(0);
  if (contacts > 36_856) for (const x of [100, 101]) spawnAt(x);
  world.step(1 / 60);
}

const Tree = defineComponent('Tree', { tree: data({ default: [] }) });

test.for([
  ['threads', 64, (threads) => createWorld({ capacity: 1, threads })],
  ['levels of a data field', 100, (levels) => smallWorld().spawn(Tree({ tree: nest(levels, 1, (inner) => [inner]) }))],
  ['versions', 65_535, (version) => defineComponent('Old', {}, { version })],
  ['rows of a table', 64_000_000, (capacity) => defineTable('Long', { value: f32() }, { capacity })],
  ['Time.scale', 1000, (scale) => (smallWorld().resource(Time).scale = scale)],
  ['contacts at a capacity of 511', 36_856, touch],
  ['seconds of the inspector', 600, (seconds) => checkInspectorOptions({ seconds })],
  ['megabytes of the inspector', 4096, (megabytes) => checkInspectorOptions({ megabytes })],
  [
    'sizes of a benchmark',
    20,
    (count) => checkArguments('swarm', { sizes: names(count).map((_, index) => index + 1) }),
  ],
  ['stepRate', 1000, (stepRate) => gameWith({ stepRate })],
  ['maxSteps', 1000, (maxSteps) => gameWith({ maxSteps })],
  ['timeScale', 100, (scale) => (gameWith({}).timeScale = scale)],
  ['players', 256, (count) => smallWorld().input.push({ type: 'blur', player: count - 1 })],
  ['pointers', 10, (count) => smallWorld().input.push({ type: 'pointer', index: count - 1, x: 0, y: 0 })],
  ['held buttons', 256, hold],
  ['states', 256, (count) => states(smallWorld(), defineStates(names(count)))],
  [
    'states over one another',
    16,
    (count) => changeStates((flow, step) => names(count).forEach((_, index) => step(flow.pause(`n${index + 1}`)))),
  ],
  [
    'changes of state in a step',
    64,
    (count) => changeStates((flow) => names(count).forEach((_, index) => flow.go(`n${index % 2}`))),
  ],
  ['players of a rollback', 256, (players) => createRollback(smallWorld(), { players })],
  ['buttons of a rollback', 30, (count) => createRollback(smallWorld(), { buttons: names(count) })],
  ['window of a rollback', 600, (window) => createRollback(smallWorld(), { window })],
  ['cases of an operation', 256, defineCases],
  ['operations of a SIMD kernel', 10_000, (count) => runKernel(count, 'simd')],
  ['operations of a portable kernel', 10_000, (count) => runKernel(count, 'portable')],
  ['branches of a task', 8, (count) => runTask(parallel(...names(count).map(() => wait(1))))],
  ['counted repeats of a task', 8, (count) => runTask(nest(count, wait(1), (task) => repeat(task, 2)))],
  ['levels of a task', 40, (levels) => runTask(nest(levels - 1, wait(1), (task) => sequence(task)))],
])('%s: %i work, and one more is refused', ([, limit, attempt]) => expectLimit(limit, attempt));

test('a rollback takes an input 256 steps early, and no earlier', () => {
  const rollback = createRollback(smallWorld(), { buttons: ['fire'] });
  expect([rollback.receive(1, 256, 1), rollback.receive(1, 257, 1)]).toEqual([true, false]);
});

test('the undo history keeps 200 entries by default', () => {
  expect(undoHistory(smallWorld()).limit).toBe(200);
});

function searchLine(size) {
  const search = createSearch({ size, neighbors: (node, edges) => node === 0 && edges.add(size - 1) });
  search.begin(0, size - 1);
}

function drawItems(count) {
  const { drawList } = smallWorld();
  for (let item = 0; item < count; item++) drawList.circle(item, 0, 1);
  expect(drawList.count).toBe(count);
}

function breed(size) {
  const world = animals.createWorld({ options: { size } });
  world.step(1 / 60);
  world.destroy();
}

function sequenceOf(parts) {
  const groups = Math.floor((parts - 1) / 1000);
  const group = sequence(...names(999).map(() => wait(1)));
  return sequence(...names(groups).map(() => group), ...names((parts - 1) % 1000).map(() => wait(1)));
}

const tones = (seconds) => [300, seconds - 300].map((duration) => ({ frequency: 440, duration }));

test.runIf(process.env.SOAK).for([
  ['parts of a task', 100_000, (parts) => runTask(sequenceOf(parts))],
  ['nodes of a graph', 16_777_216, searchLine],
  ['rows of a grid 4,096 wide', 4096, (height) => gridGraph({ width: 4096, height })],
  ['items in a frame', 4_194_304, drawItems],
  ['seconds of synthesised sound', 600, (seconds) => synthesize('long', tones(seconds))],
  ['animals', 1_000_000, breed],
])('%s: %i work, and one more is refused', { timeout: 600_000 }, ([, limit, attempt]) => expectLimit(limit, attempt));
