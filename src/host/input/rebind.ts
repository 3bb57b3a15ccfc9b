import type { InputEvent } from '../../ecs/input.ts';
import { checkKind, checkWhole, demand, isRecord } from '../../checks/definitions.ts';
import { data } from '../../ecs/fields/data.ts';
import type { Parts } from '../../ecs/parts.ts';
import { partsOf } from '../../ecs/parts.ts';
import { LATER } from '../../ecs/schedule/last-step.ts';
import { defineResource, type Resource } from '../../ecs/stores/resource.ts';
import type { World } from '../../ecs/world.ts';
import type { ActionMap, AxisBinding, Binding, DirectionBinding, Rebound } from './bindings.ts';
import { axesOf, checkNames, expand, slotKey } from './bindings.ts';
import { pointerName } from './controls.ts';
import type { InputQueue } from './input-queue.ts';
import { queueOf } from './input-queue.ts';

/** What can be rebound in a map: each action, and each end of an axis or direction, such as `move.left`. */
export type Slot<B> = {
  [Name in keyof B & string]: B[Name] extends readonly string[]
    ? Name
    : `${Name}.${B[Name] extends DirectionBinding | 'directions' ? 'left' | 'right' | 'up' | 'down' : 'negative' | 'positive'}`;
}[keyof B & string];

/**
 * One player's choice of buttons for a map. It is simulated state. A change made in a step counts at once; one made
 * between steps goes in as input, so that replays and rollback see it too.
 */
export interface Rebinder<Name extends string = string> {
  /** All that can be rebound. */
  readonly slots: readonly Name[];
  /** The slot that waits for a button, or null. */
  readonly listening: Name | null;
  /** The buttons of a slot. */
  get(slot: Name): readonly string[];
  /** Those, as a player would read them, such as `A / ←`. */
  label(slot: Name): string;
  /** Gives a slot these buttons. */
  set(slot: Name, buttons: readonly string[]): void;
  /**
   * Takes the next key or gamepad button, which does nothing else, in place of the slot's others of that kind. A slot that
   * had it gets those instead. Escape, a click or a touch calls it off.
   */
  listen(slot: Name): void;
  /** Goes back to the map's own buttons. */
  reset(): void;
}

/** The command whose data is `{ buttons, listening }`: lists by `slotKey`, with null for the usual, and a key. */
export const REBIND = `${LATER}rebind`;

const Bindings = /* @__PURE__ */ defineResource(`${LATER}Bindings`, {
  rebound: /* @__PURE__ */ data<Rebound>({ default: {} }),
  /** The key of the slot that each player waits on. */
  listening: /* @__PURE__ */ data<Readonly<Record<string, string>>>({ default: {} }),
});

interface Change {
  readonly buttons?: Readonly<Record<string, readonly string[] | null>>;
  readonly listening?: string;
}

const ARROWS: Readonly<Record<string, string>> = { ArrowLeft: '←', ArrowRight: '→', ArrowUp: '↑', ArrowDown: '↓' };
const isPad = (name: string): boolean => name.startsWith('Gamepad');
const isList = (names: unknown): names is string[] =>
  Array.isArray(names) && names.length <= 16 && names.every((name) => typeof name === 'string');

/** The bindings of one world. */
class Chooser {
  /** For each key, the usual buttons of every slot of the same map and player. */
  readonly maps = new Map<string, ReadonlyMap<string, readonly string[]>>();
  readonly state: Resource<typeof Bindings.fields>;
  private readonly input: InputQueue;

  constructor({ tables, stepper }: Parts, world: World) {
    this.state = world.resource(Bindings);
    this.input = queueOf(world);
    this.input.rebound = tables.resource(Bindings).columns.rebound as Rebound[];
    stepper.hooks.on('input', () => {
      const { events } = this.input;
      for (let i = 0; i < events.length; i++) this.hear(events[i]);
    });
  }

  /** The change may come from a browser's storage or a peer. What is malformed, or another player's, is passed over. */
  apply(player: number, { buttons, listening }: Change): void {
    const { state } = this;
    const isOwn = (key: unknown): boolean => typeof key === 'string' && key.startsWith(`${player} `);
    const given = Object.entries(buttons ?? {}).filter(([key, names]) => isOwn(key) && (!names || isList(names)));
    const entries = Object.entries({ ...state.rebound, ...Object.fromEntries(given) });
    state.rebound = Object.fromEntries(
      entries.filter(([, names]) => names).sort(([a], [b]) => (a < b ? -1 : 1)),
    ) as Rebound;
    const { [player]: _, ...others } = state.listening;
    state.listening = isOwn(listening) ? { ...others, [player]: listening! } : others;
  }

  private hear(event: InputEvent): void {
    const { player = 0 } = event;
    if (event.type === 'command' && event.name === REBIND && isRecord(event.data))
      return this.apply(player, event.data);
    const key = this.state.listening[player];
    if (key === undefined || !('down' in event) || !event.down) return;
    // On-screen controls press an action by its own name.
    const isChoice = event.type === 'button' && /^[A-Z]/.test(event.name) && event.name !== 'Escape';
    const row = this.input.rowOf(event.type === 'button' ? event.name : pointerName(event.index), player);
    this.input.columns.state[row] = this.input.values[row] = 0;
    this.apply(player, { buttons: isChoice ? this.swap(key, event.name) : {} });
  }

  private swap(key: string, button: string): Rebound {
    const slots = [...(this.maps.get(key) ?? [])].map(
      ([one, usual]) => [one, this.state.rebound[one] ?? usual] as const,
    );
    const own = slots.find(([one]) => one === key)?.[1] ?? [];
    const isAlike = (name: string): boolean => isPad(name) === isPad(button) && name !== 'Pointer';
    const freed = own.filter((name) => isAlike(name) && name !== button);
    const rivals = slots.filter(([, names]) => names.includes(button));
    const changed = rivals.map(([one, names]) => [one, [...names.filter((name) => name !== button), ...freed]]);
    return Object.fromEntries([...changed, [key, [button, ...own.filter((name) => !isAlike(name))]]]);
  }
}

const createChooser = (parts: Parts, world: World): Chooser => new Chooser(parts, world);

/** Lets a player choose the buttons of a map while the game runs. Call it in a set-up. */
export function rebinder<B extends Readonly<Record<string, Binding>>>(
  world: World,
  map: ActionMap<B>,
  player = 0,
): Rebinder<Slot<B>> {
  checkKind(map, 'map of actions', 'rebind actions');
  checkWhole(player, 0, 255, 'rebind the actions of a player');
  const parts = partsOf(world);
  const chooser = parts.extension(createChooser, createChooser, world);
  const keys = new Map<Slot<B>, string>();
  const usual = new Map<string, readonly string[]>();
  const include = (slot: string, names: readonly string[] = []): void => {
    const key = slotKey(player, slot, names);
    keys.set(slot as Slot<B>, key);
    chooser.maps.set(key, usual.set(key, names));
  };
  for (const [name, written] of Object.entries(map.bindings)) {
    const binding = expand(written);
    if (Array.isArray(binding)) include(name, binding);
    for (const [, negative, positive, axis] of Array.isArray(binding) ? [] : axesOf(name, binding as AxisBinding)) {
      include(negative, axis.negative);
      include(positive, axis.positive);
    }
  }
  const slots = [...keys.keys()];
  const slotsByKey = new Map<string | undefined, Slot<B>>(slots.map((slot) => [keys.get(slot), slot]));

  function keyOf(slot: Slot<B>): string {
    if (!keys.has(slot)) demand(false, 'rebind', slot, `one of ${slots.join(', ')}`);
    return keys.get(slot)!;
  }
  const get = (slot: Slot<B>): readonly string[] => chooser.state.rebound[keyOf(slot)] ?? usual.get(keyOf(slot))!;
  const change = (wanted: Change): void =>
    parts.stepper.activity === 'step' ? chooser.apply(player, wanted) : world.input.send(REBIND, wanted, player);

  return {
    slots,
    get listening() {
      return slotsByKey.get(chooser.state.listening[player]) ?? null;
    },
    get,
    label: (slot) =>
      get(slot)
        .map(
          (name) =>
            ARROWS[name] ??
            name
              .replace(/^(?:Key|Digit)(?=.$)/, '')
              .replace('Gamepad', 'Pad')
              .replace(/([a-z])([A-Z\d])/g, '$1 $2'),
        )
        .join(' / '),
    set(slot, buttons) {
      checkNames(buttons, `bind ${slot}`);
      demand(isList(buttons), `bind ${slot}`, buttons, 'at most 16 buttons');
      change({ buttons: { [keyOf(slot)]: buttons } });
    },
    listen: (slot) => change({ listening: keyOf(slot) }),
    reset: () => change({ buttons: Object.fromEntries([...usual.keys()].map((key) => [key, null])) }),
  };
}
