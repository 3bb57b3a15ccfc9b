import { directCommand, type DirectCommand, type FieldValues } from '../../src/extend.ts';
import type { Command, World } from '../../src/index.ts';
import { checkValues } from './task.ts';

/** Starts with a fraction, so that V8 keeps the field as a double and a write to it boxes nothing. */
class Progressing {
  progress = 0.5;
}

/** One command with its values, ready to be sent in one world. */
export class Leaf {
  /** A task that takes time writes `progress` here before each sending. */
  readonly values: Record<string, unknown>;
  private readonly targets: readonly string[];
  private readonly given: FieldValues;
  private readonly bound: DirectCommand;
  private readonly world: World;

  constructor(world: World, command: Command, given: FieldValues) {
    checkValues(command, given);
    this.world = world;
    this.given = given;
    this.bound = directCommand(world, command);
    this.targets = Object.keys(given).filter((name) => command.fields[name].type === 'entity');
    const noTargets = Object.fromEntries(this.targets.map((name) => [name, null]));
    const values = this.bound.complete({ ...given, ...noTargets });
    this.values = 'progress' in values ? Object.assign(new Progressing(), values) : values;
  }

  send(id: number): void {
    const { bound, values, targets, given, world } = this;
    for (let i = 0; i < targets.length; i++) {
      const target = given[targets[i]] ?? null;
      values[targets[i]] = typeof target === 'number' && world.isAlive(target) ? target : null;
    }
    bound.send(id, values);
  }
}
