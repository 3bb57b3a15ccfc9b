import { AbleError, type ComponentType } from 'able-ecs';

/** The second argument of `createInspector`. */
export interface InspectorOptions {
  /** An element for the panel to fill. By default it floats over the page, and leaves a button when closed. */
  readonly parent?: HTMLElement;
  /** Whether it starts open. True by default. */
  readonly open?: boolean;
  /** The `code` of the key that, with Alt, opens and closes it: `KeyI` by default, or null for none. */
  readonly key?: string | null;
  /** How far back the timeline reaches: 10 by default, and 600 at most. */
  readonly seconds?: number;
  /** About how much memory the timeline may hold: 128 by default. It always keeps two snapshots. */
  readonly megabytes?: number;
  /** The component whose `x` and `y` place an entity in the picture. By default, the one called `Position`. */
  readonly position?: ComponentType;
  /** Capabilities to offer for adding, besides those that the world has met. */
  readonly components?: readonly ComponentType[];
}

const isWithin = (value: unknown, min: number, max: number): boolean =>
  typeof value === 'number' && value >= min && value <= max;
const isComponent = (value: unknown): value is ComponentType => typeof value === 'function' && 'requires' in value;

const RULES: Record<keyof InspectorOptions, readonly [expected: string, accepts: (value: unknown) => boolean]> = {
  parent: ['an element', (value) => value instanceof HTMLElement],
  open: ['true or false', (value) => typeof value === 'boolean'],
  key: ["a key's code such as 'KeyI', or null", (value) => value === null || typeof value === 'string'],
  seconds: ['a number from 1 to 600', (value) => isWithin(value, 1, 600)],
  megabytes: ['a number from 1 to 4096', (value) => isWithin(value, 1, 4096)],
  position: [
    'a component with the number fields x and y',
    (value) => isComponent(value) && [value.fields.x, value.fields.y].every((field) => field?.min !== undefined),
  ],
  components: ['an array of components', (value) => Array.isArray(value) && value.every(isComponent)],
};

export function checkInspectorOptions(options: InspectorOptions): void {
  if (typeof options !== 'object' || options === null) {
    const message = `Cannot create an inspector with the options ${String(options)}. Pass an object.`;
    throw new AbleError('BAD_ARGUMENT', message);
  }
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, name)) {
      const known = Object.keys(RULES).join(', ');
      throw new AbleError('BAD_ARGUMENT', `Cannot create an inspector: it has no option ${name}. Use ${known}.`);
    }
    const [expected, accepts] = RULES[name as keyof InspectorOptions];
    if (value === undefined || accepts(value)) continue;
    const shown = typeof value === 'function' ? value.name : String(value);
    throw new AbleError('BAD_ARGUMENT', `Cannot set the inspector's ${name} to ${shown}. Pass ${expected}.`);
  }
}
