import { checkOptions, demand, isRecord, KIND } from '../../checks/definitions.ts';

/** Names of buttons or values: `Space`, `KeyA`, `Pointer`, `GamepadA`, `GamepadLeftX`, or your own. */
type Names = readonly string[];

/** What drives a number from -1 to 1. */
export interface AxisBinding {
  /** Buttons that push it to -1. */
  readonly negative?: Names;
  /** Buttons that push it to 1. */
  readonly positive?: Names;
  /** Values, such as `GamepadLeftX`. */
  readonly analog?: Names;
  /** Values nearer to 0 count as 0, and the rest are stretched to start there. 0.2 by default. */
  readonly deadZone?: number;
}

/** What drives a direction in the plane. */
export interface DirectionBinding {
  /** Negative is left. */
  readonly x: Omit<AxisBinding, 'deadZone'>;
  /** Negative is up. */
  readonly y: Omit<AxisBinding, 'deadZone'>;
  /** As for an axis, but round. */
  readonly deadZone?: number;
}

/**
 * A list of buttons makes an action. `horizontal` and `vertical` are axes, and `directions` a direction, on the arrows,
 * WASD, the d-pad and the left stick.
 */
export type Binding = Names | AxisBinding | DirectionBinding | 'horizontal' | 'vertical' | 'directions';

/** What `defineActions` makes. */
export interface ActionMap<B extends Readonly<Record<string, Binding>> = Readonly<Record<string, Binding>>> {
  readonly [KIND]: 'map of actions';
  /** What drives each action, by the action's name. */
  readonly bindings: B;
}

function usual(negative: string, positive: string, keys: string, stick: string): AxisBinding {
  const buttons = (way: string, key: string): Names => [`Arrow${way}`, `Key${key}`, `Gamepad${way}`];
  return { negative: buttons(negative, keys[0]), positive: buttons(positive, keys[1]), analog: [stick] };
}

/** Spells out the three ready-made bindings. */
export function expand(binding: Binding): Exclude<Binding, string> {
  const x = usual('Left', 'Right', 'AD', 'GamepadLeftX');
  const y = usual('Up', 'Down', 'WS', 'GamepadLeftY');
  if (binding === 'horizontal') return x;
  if (binding === 'vertical') return y;
  if (binding === 'directions') return { x, y };
  return binding;
}

/** The axes of a binding: the value that each answers to, the names of its two ends, and what drives it. */
export function axesOf(name: string, binding: AxisBinding | DirectionBinding): [string, string, string, AxisBinding][] {
  if (!('x' in binding)) return [[name, `${name}.negative`, `${name}.positive`, binding]];
  return [
    [`${name}X`, `${name}.left`, `${name}.right`, binding.x],
    [`${name}Y`, `${name}.up`, `${name}.down`, binding.y],
  ];
}

/** The buttons that players have chosen, each list under its `slotKey`. */
export type Rebound = Readonly<Record<string, Names>>;

/** The usual buttons are part of it, so that two maps can have an action of one name. */
export function slotKey(player: number, slot: string, usual: Names): string {
  return `${player} ${slot} ${usual.join()}`;
}

/** In another case, one of these is a slip that would never answer. */
const NAMED_KEYS = ['Space', 'Enter', 'Escape', 'ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Pointer'];

export function checkNames(names: unknown, operation: string): void {
  demand(Array.isArray(names), operation, names, "a list of names, such as ['Space']");
  for (const name of names as unknown[]) {
    const ok = typeof name === 'string' && name.length > 1;
    demand(ok, operation, name, "a key's code, such as 'KeyA', 'Digit1' or 'Space', or another control's name");
    const code = NAMED_KEYS.find((key) => key !== name && key.toLowerCase() === name.toLowerCase());
    demand(code === undefined, operation, name, `'${code}'`);
    demand(!/^(Shift|Control|Alt|Meta)$/.test(name), operation, name, `'${name}Left' and '${name}Right'`);
  }
}

function checkAxis(axis: unknown, operation: string, also: Names = []): void {
  checkOptions(axis, ['negative', 'positive', 'analog', ...also], operation);
  const { negative = [], positive = [], analog = [] } = axis as AxisBinding;
  for (const names of [negative, positive, analog]) checkNames(names, operation);
}

function checkBinding(binding: unknown, operation: string): void {
  if (Array.isArray(binding)) return checkNames(binding, operation);
  demand(isRecord(binding), operation, binding, 'a list of buttons, an axis, horizontal, vertical or directions');
  const { x, y, deadZone = 0 } = binding;
  demand(typeof deadZone === 'number' && deadZone >= 0 && deadZone < 1, operation, deadZone, 'a dead zone below 1');
  if (!('x' in binding)) return checkAxis(binding, operation, ['deadZone']);
  checkOptions(binding, ['x', 'y', 'deadZone'], operation);
  checkAxis(x, operation);
  checkAxis(y, operation);
}

/**
 * Names what a player can do, and says which controls do it. Each also answers to its own name, so an on-screen button or
 * a test can `input.press('jump')`, `input.set('steer', -1)`, or for a direction `input.set('moveX', 1)`.
 */
export function defineActions<const B extends Readonly<Record<string, Binding>>>(bindings: B): ActionMap<B> {
  demand(isRecord(bindings), 'define actions', bindings, "an object, such as { jump: ['Space'] }");
  for (const [name, binding] of Object.entries(bindings)) checkBinding(expand(binding), `bind ${name}`);
  return Object.freeze({ [KIND]: 'map of actions' as const, bindings });
}
