import { type Task, Tasks } from '../../components/tasks.ts';
import { checkKind, checkOptions, codecOf, demand, perWorld, provideSystem } from '../../src/extend.ts';
import { AbleError, type Command, type EntityRef, type World } from '../../src/index.ts';
import { Drafts } from '../drafts/drafts.ts';
import { programsOf } from './programs.ts';
import { runTasks } from './run-tasks.ts';

/** The second argument of `taskPlugin`. */
export interface TaskOptions {
  /** The commands that tasks may perform. A task holds only their names. A later call adds more. */
  readonly commands?: readonly Pick<Command, 'name' | 'needs'>[];
}

/** Makes `Tasks` work, in the early phase. */
export function taskPlugin(world: World, options: TaskOptions = {}): void {
  checkOptions(options, ['commands'], 'add taskPlugin');
  const commands = (options.commands ?? []) as readonly Command[];
  demand(Array.isArray(options.commands ?? []), 'add taskPlugin', commands, 'an array of commands');
  for (const command of commands) checkKind(command, 'command', 'add taskPlugin');
  for (const command of commands) command.bind(world);
  for (const command of commands) programsOf(world).commands.set(command.name, command);
  provideSystem(world, runTasks, { phase: 'early' });
}

function accepted(world: World, tasks: readonly Task[]): Task[] {
  if (!world.hasSystem(runTasks)) {
    throw new AbleError('UNKNOWN_SYSTEM', 'Cannot give tasks: nothing would run them. Call taskPlugin(world) first.');
  }
  for (const task of tasks) programsOf(world).check(task);
  return tasks.map((task) => codecOf(Tasks.fields.list).encode(task) as Task);
}

/** Drops what the entity was doing, and starts these tasks instead. With none, it stops. */
export function replaceTasks(world: World, entity: EntityRef, ...tasks: Task[]): void {
  world.add(entity, Tasks({ list: accepted(world, tasks), current: 0, started: 0 }));
}

const queuesOf = perWorld((world) => new Drafts(world.store(Tasks).list, (queue: Task[]) => Object.freeze(queue)));

/** Adds tasks behind those that the entity has. */
export function queueTasks(world: World, entity: EntityRef, ...tasks: Task[]): void {
  const more = accepted(world, tasks);
  const id = world.id(world.add(entity, Tasks));
  const { list, current } = world.store(Tasks);
  // Straight into the column, or every waiting task would be checked again.
  const queues = queuesOf(world);
  const queue = queues.of(id) ?? [...list[id]];
  queue.splice(0, current[id]);
  for (const task of more) queue.push(task);
  queues.keep(id, queue, queue.length > 64);
  current[id] = 0;
}
