import { LANES, type Task } from '../../components/tasks.ts';
import { show } from '../../src/extend.ts';
import { AbleError, type Command, type World } from '../../src/index.ts';
import { Leaf } from './leaf.ts';
import { checkProgress, checkTask } from './task.ts';

const MAX_NESTING = 40;
const MAX_TASKS = 100_000;

type Operation = 'idle' | 'stop' | 'perform' | 'wait' | 'waitWhile' | 'fork' | 'join' | 'count' | 'round' | 'loop';

/** One step of a flattened task. All have the same fields, so that the loop that runs them sees one shape. */
export class Instruction {
  readonly operation: Operation;
  /** Of `perform`, and of a `wait` that reports its progress. */
  leaf: Leaf | null = null;
  seconds = 0;
  component = '';
  /** The lane that `fork` starts, the first that `join` waits for, or the counter of `count` and `loop`. */
  slot = 0;
  /** The lane after the last that `join` waits for, or the rounds of `count`. */
  amount = 0;
  /** Where the lane of `fork` starts, where `join` and `loop` go on, and where `count` does if there are no rounds. */
  jump = 0;
  /** Scratch of `round`: the moment at which it was last passed. */
  passed = -1;

  constructor(operation: Operation) {
    this.operation = operation;
  }
}

/** A task, flattened. Instruction 0 is where idle lanes stand, and 1 is the start. */
export interface Program {
  readonly code: readonly Instruction[];
  readonly lanes: number;
  /** Never 0. Tells whether an entity's progress belongs to this task, also after loading. */
  readonly digest: number;
}

function demandWithin(amount: number, limit: number, what: string): void {
  if (amount <= limit) return;
  const message = `Cannot run a task with more than ${limit} ${what}. Split it, or share it between entities.`;
  throw new AbleError('LIMIT_EXCEEDED', message);
}

/** FNV-1a, cut to a small integer. */
function digestOf(task: Task): number {
  const text = JSON.stringify(task);
  let digest = 0x811c_9dc5;
  for (let i = 0; i < text.length; i++) digest = Math.imul(digest ^ text.charCodeAt(i), 0x0100_0193);
  return digest >>> 2 || 1;
}

/** The lane and the counter from which on all are free. */
interface Free {
  readonly lane: number;
  readonly counter: number;
}

/** Checks a task throughout, and flattens it. */
export function compile(world: World, commands: ReadonlyMap<string, Command>, root: Task): Program {
  const code = [new Instruction('idle')];
  let seen = 0;

  function emit(operation: Operation, fields: Partial<Instruction> = {}): Instruction {
    return code[code.push(Object.assign(new Instruction(operation), fields)) - 1];
  }

  function leafOf(task: Task & { type: 'perform' | 'performFor' }): Leaf {
    const command = commands.get(task.command);
    if (command === undefined) {
      const message = `Cannot perform ${show(task.command)}: tasks in this world do not know it. List it in taskPlugin(world, { commands }).`;
      throw new AbleError('UNKNOWN_NAME', message);
    }
    if (task.type === 'performFor') checkProgress(command);
    return new Leaf(world, command, task.values);
  }

  /** The first branch stays in its parent's lane. Lanes ascend as branches are written, and so break ties. */
  function addBranches(tasks: readonly Task[], own: Free, depth: number): Free {
    if (tasks.length === 0) return after(own);
    const forks = tasks.slice(1).map(() => emit('fork'));
    let free = add(tasks[0], own, depth);
    const join = emit('join', { slot: free.lane });
    forks.forEach((fork, index) => {
      Object.assign(fork, { slot: free.lane, jump: code.length });
      free = add(tasks[index + 1], free, depth);
      emit('stop');
    });
    Object.assign(join, { amount: free.lane, jump: code.length });
    return free;
  }

  function addRepeat(task: Task, times: number | null, own: Free, depth: number): Free {
    if (times === null) {
      const start = code.length;
      emit('round');
      const free = add(task, own, depth);
      emit('loop', { slot: -1, jump: start });
      return free;
    }
    demandWithin(own.counter + 1, LANES, 'counted repeats under way at once');
    const count = emit('count', { slot: own.counter, amount: times });
    const start = code.length;
    const free = add(task, { lane: own.lane, counter: own.counter + 1 }, depth);
    emit('loop', { slot: own.counter, jump: start });
    count.jump = code.length;
    return free;
  }

  /** Returns what is free beside the task. */
  function add(task: Task, own: Free, depth: number): Free {
    checkTask(task);
    demandWithin(++seen, MAX_TASKS, 'parts');
    demandWithin(depth, MAX_NESTING, 'levels');
    demandWithin(own.lane + 1, LANES, 'branches under way at once');
    let free = after(own);
    if (task.type === 'repeat') return addRepeat(task.task, task.times, own, depth + 1);
    if (task.type === 'parallel') return addBranches(task.tasks, own, depth + 1);
    if (task.type === 'wait') emit('wait', { seconds: task.seconds });
    if (task.type === 'waitWhile') emit('waitWhile', { component: task.component });
    if (task.type === 'perform') emit('perform', { leaf: leafOf(task) });
    if (task.type === 'performFor') emit('wait', { seconds: task.seconds, leaf: leafOf(task) });
    for (const part of task.type === 'sequence' ? task.tasks : []) {
      const { lane, counter } = add(part, own, depth + 1);
      free = { lane: Math.max(free.lane, lane), counter: Math.max(free.counter, counter) };
    }
    return free;
  }

  const { lane: lanes } = add(root, { lane: 0, counter: 0 }, 1);
  emit('stop');
  return { code, lanes, digest: digestOf(root) };
}

function after({ lane, counter }: Free): Free {
  return { lane: lane + 1, counter };
}
