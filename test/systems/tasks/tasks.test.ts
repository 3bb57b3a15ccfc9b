import {
  createWorld,
  defineCommand,
  defineComponent,
  definePrefab,
  performFor,
  entity,
  f64,
  loadWorld,
  parallel,
  perform,
  queueTasks,
  repeat,
  replaceTasks,
  saveWorld,
  sequence,
  taskPlugin,
  Tasks,
  text,
  undoHistory,
  wait,
  waitWhile,
} from 'able-ecs';
import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';

const Voice = defineComponent('Voice', { said: text(), progress: f64(), friend: entity() });
const Walking = defineComponent('Walking');
const Say = defineCommand('Say', [Voice], { word: text({ default: '?' }) }, (world) => (id, { word }) => {
  world.store(Voice).said[id] += word;
});
const Fade = defineCommand('Fade', [Voice], { progress: f64() }, (world) => (id, { progress }) => {
  world.set(id, Voice, { progress });
});
const Befriend = defineCommand(
  'Befriend',
  [Voice],
  { friend: entity() },
  (world) => (id, values) => world.set(id, Voice, values),
);
const say = (word) => perform(Say, { word });

const worlds = [];
afterEach(() => worlds.splice(0).forEach((world) => world.destroy()));

function start(...tasks) {
  const world = createWorld({ capacity: 32, kernels: 'portable' });
  worlds.push(world);
  taskPlugin(world, { commands: [Say, Fade, Befriend] });
  const actor = world.spawn(Voice);
  replaceTasks(world, actor, ...tasks);
  const after = (...steps) => (steps.forEach((dt) => world.step(dt)), world.get(actor, Voice).said);
  const custom = (run) => {
    const command = defineCommand('Custom', [Voice], {}, () => run);
    taskPlugin(world, { commands: [command] });
    return perform(command);
  };
  return { world, actor, after, custom };
}

const failsWith = (code) => expect.objectContaining({ code });

test('time left over goes to the next part, round and task', () => {
  const { after } = start(repeat(sequence(wait(0.75), say('a')), 2), sequence(wait(0.5), say('b')));
  expect([after(1), after(0.5), after(0.25), after(0.25)]).toEqual(['a', 'aa', 'aa', 'aab']);
});

test('a beat of a tenth of a second does not drift at sixty steps a second', () => {
  const { after } = start(repeat(sequence(wait(0.1), say('.'))));
  expect(after(...Array(5999).fill(1 / 60))).toHaveLength(999);
  expect(after(1 / 60)).toHaveLength(1000);
});

/** The model: when each word is due, and when the task ends. */
function timetable(task, from, due) {
  if (task.type === 'perform') due.push([from, task.values.word]);
  if (task.type === 'wait') return from + task.seconds;
  if (task.type === 'sequence') return task.tasks.reduce((time, part) => timetable(part, time, due), from);
  if (task.type === 'parallel') return Math.max(from, ...task.tasks.map((part) => timetable(part, from, due)));
  for (let round = 0; round < (task.times ?? 0); round++) from = timetable(task.task, from, due);
  return from;
}

test('any task sends its commands by time, then as written, whatever the steps', () => {
  const leaves = [fc.constantFrom(...'abcdefgh'.split('')).map(say), fc.nat(5).map((n) => wait(n / 4))];
  const nest = (part) =>
    fc.oneof(
      ...leaves,
      { weight: 3, arbitrary: fc.array(part, { maxLength: 4, size: 'max' }).map((parts) => sequence(...parts)) },
      { weight: 3, arbitrary: fc.array(part, { maxLength: 2, size: 'max' }).map((parts) => parallel(...parts)) },
      { weight: 2, arbitrary: fc.tuple(part, fc.nat(3)).map(([task, times]) => repeat(task, times)) },
    );
  const { world, actor, after } = start();
  const property = fc.property(
    fc.array(nest(nest(nest(fc.oneof(...leaves))))),
    fc.integer({ min: 1, max: 40 }),
    (tasks, eighths) => {
      const due = [];
      const end = timetable(sequence(...tasks), 0, due);
      due.sort((a, b) => a[0] - b[0]);
      world.set(actor, Voice, { said: '' });
      replaceTasks(world, actor, ...tasks);
      for (let now = eighths / 8; now <= end + eighths / 8; now += eighths / 8) {
        expect(after(eighths / 8)).toBe(due.flatMap(([time, word]) => (time <= now ? word : [])).join(''));
        expect(world.get(actor, Tasks).list.length === 0).toBe(now >= end);
      }
    },
  );
  fc.assert(property, { seed: 3, numRuns: 200 });
});

test('an endless repeat that takes no time runs once a step, and holds no other branch up', () => {
  const { after } = start(parallel(repeat(say('a')), sequence(wait(0.5), say('b')), repeat(repeat(sequence()))));
  expect([after(1), after(1), after(0)]).toEqual(['ab', 'aba', 'aba']);
});

test.each([repeat(repeat(wait(0), 1e9), 1e9), repeat(wait(1e-8)), repeat(waitWhile(Walking))])(
  'no task hangs a step',
  (task) => {
    expect(start(task, say('never')).after(1000)).toBe('');
  },
);

test('performFor reports its progress, and ends on exactly 1', () => {
  const { world, actor, after } = start(wait(0.25), performFor(2, Fade), say('done'));
  const progress = () => (after(0.75), world.get(actor, Voice).progress);
  expect([progress(), progress(), progress(), after()]).toEqual([0.25, 0.625, 1, 'done']);
});

test('waitWhile holds only its own branch, until the component goes', () => {
  const { world, actor, after } = start(
    parallel(sequence(waitWhile(Walking), say('w')), sequence(wait(2), say('t'))),
    say('!'),
  );
  world.add(actor, Walking);
  expect(after(1, 1, 1)).toBe('t');
  world.remove(actor, Walking);
  expect(after(1)).toBe('tw!');
});

test('queueing keeps the progress, replacing drops it, and disabling pauses', () => {
  const slow = sequence(wait(2), say('a'));
  const { world, actor, after } = start(say('0'), slow);
  after(1);
  queueTasks(world, actor, perform(Say), slow);
  expect(after(1, 1)).toBe('0a?');
  replaceTasks(world, actor, slow);
  world.disable(actor, Tasks);
  expect(after(5)).toBe('0a?');
  world.enable(actor, Tasks);
  expect([after(1), after(1)]).toEqual(['0a?', '0a?a']);
});

test('a command may replace the tasks of its entity, despawn it, or throw', () => {
  const one = start();
  replaceTasks(
    one.world,
    one.actor,
    sequence(
      one.custom((id) => replaceTasks(one.world, id, say('new'))),
      say('old'),
    ),
  );
  expect(one.after(1, 1)).toBe('new');

  const two = start();
  replaceTasks(two.world, two.actor, repeat(two.custom((id) => two.world.despawn(id))));
  two.world.step(1);
  expect(two.world.count).toBe(0);

  const three = start();
  replaceTasks(
    three.world,
    three.actor,
    three.custom(() => JSON.parse('{')),
    say('on'),
  );
  expect(() => three.after(1)).toThrow(failsWith('SYSTEM_FAILED'));
  expect(three.after(1)).toBe('on');
});

test('a command is passed over where it is not understood, and a target that is gone is null', () => {
  const { world, actor, after } = start();
  const friend = world.spawn(Tasks({ list: [say('mute')] }));
  queueTasks(world, actor, perform(Befriend, { friend }), wait(2), perform(Befriend, { friend }), say('alone'));
  after(1);
  expect(world.get(actor, Voice).friend).toBe(friend);
  expect(world.get(friend, Tasks).list).toEqual([]);
  world.despawn(friend);
  expect(after(1)).toBe('alone');
});

test('a snapshot resumes in the middle, and so does a copy of the task through JSON', () => {
  const task = parallel(repeat(sequence(wait(1), say('a')), 3), sequence(wait(2.5), say('b')));
  const { world, actor, after } = start(task);
  after(1.25);
  const snapshot = world.snapshot();
  const first = [after(1, 1), world.hash()];
  world.restore(snapshot);
  world.set(actor, Tasks, { list: [JSON.parse(JSON.stringify(task))] });
  expect([after(1, 1), world.hash()]).toEqual(first);
  expect(first[0]).toBe('aaba');
});

test('entities of one prefab share a task but not its progress, and tasks are no edits to undo', () => {
  const { world, after } = start();
  const history = undoHistory(world);
  const Parrot = definePrefab('Parrot', [Voice, Tasks({ list: [repeat(sequence(wait(2), say('x')))] })]);
  const early = world.spawn(Parrot);
  after(1);
  const late = world.spawn(Parrot);
  after(1);
  expect([world.get(early, Voice).said, world.get(late, Voice).said, history.undoLabel]).toEqual(['x', '', null]);
  Say.bind(world)(late);
  expect(history.undoLabel).toBe('Say');
});

test('a bad task is refused, and changes nothing', () => {
  const { world, actor } = start(wait(1));
  const hash = world.hash();
  for (const make of [
    () => wait(-1),
    () => wait(NaN),
    () => repeat(wait(1), 1.5),
    () => sequence(Say),
    () => performFor(1, Say),
    () => perform(Say, { wrod: 'a' }),
  ]) {
    expect(make).toThrow(failsWith('BAD_ARGUMENT'));
  }
  expect(() => say(3)).toThrow(failsWith('BAD_VALUE'));
  const give = (task) => () => queueTasks(world, actor, wait(1), task);
  expect(give({ type: 'perform', command: 'Sing', values: {} })).toThrow(/Sing.*taskPlugin/);
  expect(give(parallel(...Array(9).fill(wait(1))))).toThrow(failsWith('LIMIT_EXCEEDED'));
  let huge = wait(1);
  for (let level = 0; level < 35; level++) huge = sequence(huge, huge);
  expect(give(huge)).toThrow(failsWith('LIMIT_EXCEEDED'));
  expect(world.hash()).toBe(hash);
});

test('a save resumes in the middle, in another world', () => {
  const saved = start(parallel(repeat(sequence(wait(1), say('a')), 3), sequence(wait(2.5), say('b'))), say('!'));
  saved.after(1.25);
  const loaded = start();
  loadWorld(loaded.world, saveWorld(saved.world));
  expect([loaded.after(1), saved.after(1)]).toEqual(['aa', 'aa']);
  expect(loaded.world.hash()).toBe(saved.world.hash());
  expect(loaded.after(1)).toBe('aaba!');
});

test.each([1, 2.5, 9])('undoing a change of tasks after %d s goes on from where the old ones stood', (later) => {
  const world = createWorld({ capacity: 4, kernels: 'portable' });
  taskPlugin(world, { commands: [Say] });
  const history = undoHistory(world);
  const clock = world.spawn(Voice);
  queueTasks(world, clock, sequence(wait(2), perform(Say, { word: 'old' })));
  world.step(0.5);
  history.record('Swap', () => replaceTasks(world, clock, wait(2), repeat(sequence(wait(0.1), wait(0.1)), 5)));
  world.step(later);
  history.undo();
  world.step(1.25);
  expect(world.get(clock, Voice).said).toBe('');
  world.step(0.25);
  expect(world.get(clock, Voice).said).toBe('old');
});
