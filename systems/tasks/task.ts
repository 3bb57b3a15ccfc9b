import { type Task, Tasks } from '../../components/tasks.ts';
import { checkKind, checkWhole, codecOf, demand, type FieldValues, show } from '../../src/extend.ts';
import { AbleError, type Command, type ComponentType, type Field, type Inputs, type Schema } from '../../src/index.ts';

const TYPES: readonly unknown[] = ['sequence', 'parallel', 'repeat', 'wait', 'waitWhile', 'perform', 'performFor'];
const MAX_TIMES = 1_000_000_000;

const isRecord = (value: unknown): value is FieldValues =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Checks a task, but not those inside it. */
export function checkTask(value: unknown): asserts value is Task {
  const known = isRecord(value) && TYPES.includes(value.type);
  demand(known, 'use a task', value, 'a task, such as wait(1) or perform(Start)');
  const { type, tasks, times, seconds, component, values } = value;
  if (type === 'sequence' || type === 'parallel') demand(Array.isArray(tasks), `make a ${type}`, tasks, 'tasks');
  if (type === 'repeat' && times !== null) checkWhole(times, 0, MAX_TIMES, 'set how often a task repeats');
  if (type === 'waitWhile') demand(typeof component === 'string', 'wait', component, 'the name of a component');
  if (type === 'perform' || type === 'performFor') demand(isRecord(values), 'perform', values, 'an object of values');
  if (type === 'wait' || type === 'performFor') {
    const valid = typeof seconds === 'number' && seconds >= 0 && seconds < Infinity;
    demand(valid, 'set the length of a task', seconds, 'a finite number of seconds, 0 or more');
  }
}

/** Refuses what a command would refuse. An entity is not looked up: it may be gone when its turn comes anyway. */
export function checkValues({ name, fields }: Pick<Command, 'name' | 'fields'>, values: unknown): void {
  demand(isRecord(values), `perform ${name}`, values, 'an object of field values');
  for (const [key, value] of Object.entries(values)) {
    const known = Object.keys(fields).join(', ');
    demand(Object.hasOwn(fields, key), `perform ${name}`, key, known ? `only the fields ${known}` : 'no values');
    const codec = codecOf(fields[key]);
    const isHandle = codec.type === 'entity' && Number.isInteger(value);
    if (value === undefined || isHandle || codec.accepts(value)) continue;
    throw new AbleError('BAD_VALUE', `Cannot set ${name}.${key} to ${show(value)}. Pass ${codec.expected}.`);
  }
}

export function checkProgress({ name, fields }: Pick<Command, 'name' | 'fields'>): void {
  const type = Object.hasOwn(fields, 'progress') ? fields.progress.type : undefined;
  demand(type === 'f32' || type === 'f64', 'perform over time', name, 'a command with the field progress: f32()');
}

function made(task: Task): Task {
  checkTask(task);
  return Object.freeze(task);
}

function group(type: 'sequence' | 'parallel', tasks: Task[]): Task {
  for (const task of tasks) checkTask(task);
  return made({ type, tasks: Object.freeze(tasks) });
}

function leaf(command: Pick<Command, 'name' | 'fields'>, values: unknown): { command: string; values: FieldValues } {
  checkKind(command, 'command', 'make a task');
  checkValues(command, values);
  return { command: command.name, values: codecOf(Tasks.fields.list).encode(values) as FieldValues };
}

/** One task after another. Time that one leaves over goes to the next. */
export function sequence(...tasks: Task[]): Task {
  return group('sequence', tasks);
}

/** Tasks side by side. It ends with the last of them. */
export function parallel(...tasks: Task[]): Task {
  return group('parallel', tasks);
}

/** A task `times` times in all, or for ever. Endless rounds that take no time run once a step. */
export function repeat(task: Task, times = Infinity): Task {
  checkTask(task);
  return made({ type: 'repeat', task, times: times === Infinity ? null : times });
}

/** Lets time pass. */
export function wait(seconds: number): Task {
  return made({ type: 'wait', seconds });
}

/** Lasts while the entity has the component enabled: for work that a system ends, such as a walk. */
export function waitWhile(component: ComponentType): Task {
  checkKind(component, 'component', 'make a task');
  return made({ type: 'waitWhile', component: component.name });
}

/** Sends a command to the entity, in no time. It is passed over if the entity does not qualify then. */
export function perform<N extends string, S extends Schema>(command: Command<N, S>, values?: Inputs<S>): Task {
  return made({ type: 'perform', ...leaf(command, values ?? {}) });
}

/** Sends a command in each step for a while. Its field `progress` rises from 0, and is exactly 1 the last time. */
export function performFor<N extends string, S extends Schema & { readonly progress: Field<number> }>(
  seconds: number,
  command: Command<N, S>,
  values?: Omit<Inputs<S>, 'progress'>,
): Task {
  const sent = leaf(command, values ?? {});
  checkProgress(command);
  return made({ type: 'performFor', seconds, ...sent });
}
