import { vouch } from '../../src/ecs/entities/proof.ts';
import type { FieldValues } from '../../src/ecs/fields/layout.ts';
import type { World } from '../../src/ecs/world.ts';
import type { Command, DirectCommand } from '../../src/operations/commands/command.ts';
import { checkValues } from './task.ts';

/** Starts with a fraction, so that V8 keeps the field as a double and a write to it boxes nothing. */
class Progressing {
  progress = 0.5;
}

/** One command with its values, ready to be sent in one world. */
export class Leaf {
  /** A task that takes time writes `progress` here before each sending. */
  readonly values: { progress: number } & Record<string, unknown>;
  private readonly targets: readonly string[];
  private readonly given: FieldValues;
  private readonly bound: DirectCommand;
  private readonly world: World;

  constructor(world: World, command: Command, given: FieldValues) {
    checkValues(command, given);
    this.world = world;
    this.given = given;
    this.bound = vouch(command.bind(world));
    this.targets = Object.keys(given).filter((name) => command.fields[name].type === 'entity');
    const noTargets = Object.fromEntries(this.targets.map((name) => [name, null]));
    const values = this.bound.withDefaults({ ...given, ...noTargets });
    this.values = vouch('progress' in values ? Object.assign(new Progressing(), values) : values);
  }

  send(id: number): void {
    const { bound, values, targets, given, world } = this;
    if (!bound.supports(vouch(id))) return;
    for (let i = 0; i < targets.length; i++) {
      const target = given[targets[i]] ?? null;
      values[targets[i]] = world.isAlive(vouch(target)) ? target : null;
    }
    bound.run(id, values);
  }
}
