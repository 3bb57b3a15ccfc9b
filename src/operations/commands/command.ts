import type { KIND } from '../../checks/definitions.ts';
import { checkKind, checkOptions, definition, demand } from '../../checks/definitions.ts';
import { AbleError } from '../../checks/errors.ts';
import type { Checked, EntityRef, Has, Id, ProvenByAll } from '../../ecs/entities/proof.ts';
import type { Inputs, Schema, Values } from '../../ecs/fields/field.ts';
import { type FieldValues, type Layout, type LayoutOptions, makeLayout } from '../../ecs/fields/layout.ts';
import { describeEntity } from '../../ecs/lookup.ts';
import { Arena } from '../../ecs/memory/arena.ts';
import { partsOf } from '../../ecs/parts.ts';
import { bitsBehind, type Query } from '../../ecs/queries/query.ts';
import type { Selector } from '../../ecs/queries/terms.ts';
import { Rows } from '../../ecs/stores/rows.ts';
import type { World } from '../../ecs/world.ts';
import { type Binding, bindOnce, unready } from '../bind-once.ts';
import { selectorsOf } from '../cases.ts';
import { describeCapabilities, holdsAll } from '../dispatch.ts';
import { mailboxOf } from './mailbox.ts';

/** A request with typed fields, for whichever entities have the capabilities named `N`. */
export interface Command<N extends string = never, S extends Schema = Schema> {
  readonly [KIND]: 'command';
  /** Names it in errors, queues and replays. */
  readonly name: string;
  /** What an entity must have to understand it. */
  readonly needs: readonly Selector[];
  /** The values that it carries. */
  readonly fields: S;
  /** Runs its set-up. Always the same function for one world. */
  bind(world: World): BoundCommand<N, S>;
}

/** A command in one world. Call it to send it at once to an entity, which needs proof like `world.get`. */
export interface BoundCommand<N extends string = never, S extends Schema = Schema> {
  /** Sends it at once. Fields that are left out take their defaults. */
  (entity: Has<N>, values?: Inputs<S>): void;
  /** Sends it at once to all of `query`, as one change to undo. Returns how many got it. */
  all(values?: Inputs<S>): number;
  /** Sends it at the start of the next step, unless the entity has gone or no longer qualifies by then. */
  queue(entity: Has<N>, values?: Inputs<S>): void;
  /** Sends it at the start of the next step to all that qualify then. */
  queueAll(values?: Inputs<S>): void;
  /** Whether the entity understands it. A disabled component counts as absent. To the compiler, true is proof. */
  supports<E extends EntityRef>(entity: E | null): entity is E & Has<N> & Checked<`command ${N}`>;
  /** The entities that understand it. */
  readonly query: Query<N>;
}

type Run = (id: number, values: FieldValues) => void;

/** A command without the checks of each call. What it does is simulation, and no edit to undo. */
export interface DirectCommand {
  /** Checks values, and adds the defaults. */
  complete(values: FieldValues): FieldValues;
  /** Sends it, with no garbage, if the entity understands it. `values` is what `complete` gave. */
  send(id: number, values: FieldValues): void;
}

/** For a system that sends the same command over and over. */
export function directCommand(world: World, command: Command): DirectCommand {
  checkKind(command, 'command', 'bind a command');
  return (command.bind(world) as BoundCommand & { direct: DirectCommand }).direct;
}

function bind(
  world: World,
  layout: Layout,
  needs: readonly Selector[],
  setup: (world: World) => Run,
): Binding<unknown> {
  const { name } = layout;
  const parts = partsOf(world);
  const mailbox = mailboxOf(parts);
  const stores = needs.map((selector) => parts.queries.storeOf(selector));
  const query = world.query(...needs);
  const scratch: Rows = new Rows(layout, 1, new Arena(null), parts.entities);
  let run: Run = unready(name);
  let post: (id: number | null, values?: FieldValues) => void = unready(name);

  function supports(entity: unknown): boolean {
    const id = parts.entities.find(entity);
    return id !== 0 && holdsAll(stores, id);
  }

  function recipient(entity: unknown): number {
    if (supports(entity)) return parts.entities.find(entity);
    const id = parts.entities.require(entity, `send ${name} to`);
    const needed = needs.map((selector) => selector.name).join(', ');
    throw new AbleError(
      'UNSUPPORTED_OPERATION',
      `Cannot send ${name} to ${describeEntity(parts, id)}: it has ${describeCapabilities(parts, id)}, and the command needs ${needed}, enabled. Check supports first.`,
    );
  }

  function withDefaults(values: unknown = {}): FieldValues {
    scratch.check(values);
    scratch.defaults.write(0);
    scratch.write(0, values);
    return scratch.read(0);
  }

  function sendToAll(values: FieldValues): number {
    let count = 0;
    // A system's view of a query is fixed for its run, and would leave out what it has just spawned.
    const recipients: number[] = [];
    bitsBehind(query).forEach((id) => recipients.push(parts.entities.handle(id)));
    mailbox.perform(name, () => {
      for (const entity of recipients) {
        if (!supports(entity)) continue;
        run(parts.entities.find(entity), values);
        count++;
      }
    });
    return count;
  }

  function sendDirectly(id: number, values: FieldValues): void {
    const { record } = mailbox;
    mailbox.record = null;
    try {
      if (supports(id)) run(id, values);
    } finally {
      mailbox.record ??= record;
    }
  }

  const sendTo = (id: number, values: FieldValues): void => mailbox.perform(name, () => run(id, values));
  const bound = Object.assign((entity: unknown, values: unknown) => sendTo(recipient(entity), withDefaults(values)), {
    all: (values: unknown) => sendToAll(withDefaults(values)),
    queue: (entity: unknown, values?: FieldValues) => post(recipient(entity), values),
    queueAll: (values?: FieldValues) => post(null, values),
    supports,
    query,
    direct: { complete: withDefaults, send: sendDirectly } satisfies DirectCommand,
  });

  function setUp(): void {
    const made = setup(world);
    demand(typeof made === 'function', `bind ${name}`, made, 'a set-up that returns a function');
    post = mailbox.open(layout, (target, values) => {
      if (target === 'all') sendToAll(values);
      else if (supports(target)) sendTo(parts.entities.find(target), values);
    });
    run = made;
  }

  return { bound, setUp };
}

/**
 * Defines a command for the entities that have all of `needs`. `setup` runs once for each world, and returns what the
 * command does to one entity. It needs no code for undoing: see `undoHistory`.
 */
export function defineCommand<const List extends readonly Selector[], S extends Schema>(
  name: string,
  needs: List,
  fields: S,
  setup: (world: World) => (id: Id<ProvenByAll<List>>, values: Values<S>) => void,
  options: Omit<LayoutOptions, 'cosmetic'> = {},
): Command<ProvenByAll<List>, S> {
  checkOptions(options, ['version', 'migrate'], `define ${name}`);
  const layout = makeLayout('command', name, fields, options);
  const selectors = selectorsOf(needs, `set what ${name} needs`);
  demand(typeof setup === 'function', `define ${name}`, setup, 'a function from the world to what the command does');
  return definition('command', {
    name,
    needs: selectors,
    fields: layout.fields,
    bind: (world: World) =>
      bindOnce(world, layout, () => bind(world, layout, selectors, setup as (world: World) => Run)),
  });
}
