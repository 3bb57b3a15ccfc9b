import type { Task } from '../../components/tasks.ts';
import { perWorld } from '../../src/extend.ts';
import type { Command, World } from '../../src/index.ts';
import { compile, type Program } from './compile.ts';

/** The commands that tasks may name in one world, and each task in the form that runs. */
export class Programs {
  readonly commands = new Map<string, Command>();
  private readonly compiled = new WeakMap<Task, Program>();
  private readonly world: World;

  constructor(world: World) {
    this.world = world;
  }

  /** The task must be frozen throughout. */
  of(task: Task): Program {
    let program = this.compiled.get(task);
    if (program === undefined) this.compiled.set(task, (program = compile(this.world, this.commands, task)));
    return program;
  }

  /** Throws unless the task can run. */
  check(task: Task): void {
    if (!this.compiled.has(task)) compile(this.world, this.commands, task);
  }
}

export const programsOf = perWorld((world) => new Programs(world));
