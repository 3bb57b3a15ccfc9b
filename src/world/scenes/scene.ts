import { checkName, checkOptions, demand, isRecord, KIND } from '../../checks/definitions.ts';
import { AbleError, show } from '../../checks/errors.ts';
import type { Assets } from '../../draw/assets.ts';
import { WORLD_OPTIONS, type WorldOptions } from '../../ecs/options.ts';
import { partsOf } from '../../ecs/parts.ts';
import type { Prefab } from '../../ecs/prefabs/prefab.ts';
import type { RelationType } from '../../ecs/relations/relation.ts';
import type { ComponentType } from '../../ecs/stores/component.ts';
import type { World } from '../../ecs/world.ts';
import { noteSetUp } from '../../state/saves/late-names.ts';
import { createWorld } from '../create-world.ts';
import { type AssetLoader, checkAssets, loadAssets, type LoadOptions } from './load-assets.ts';

/** The options of a scene that declares none. `able bench --sizes` passes `size`. */
export interface SceneOptions {
  /** How much to make, in whatever the scene counts. */
  readonly size?: number;
  /** Any other option. */
  readonly [name: string]: unknown;
}

/** The third argument of `defineScene`. */
export interface SceneDetails<O, A, Listed = ComponentType> {
  /** One line, as `able list` shows it. */
  readonly description?: string;
  /** The default of each option. */
  readonly options?: O;
  /** The capacity of its world. */
  readonly capacity?: number | ((options: O) => number);
  /**
   * Its images, fonts and sounds. A function can read maps and atlases first, and return whatever else the scene needs.
   * Annotate its parameter, `(read: ReadFile) => …`, and the set-up gets the type of what it returns.
   */
  readonly assets?: A | AssetLoader<A>;
  /** Components, relations or prefabs that no system binds at set-up, so that a save with them loads into a fresh world. */
  readonly components?: readonly Listed[];
  /** What `able run` reports about the world: anything that JSON can hold. */
  readonly report?: (world: World) => unknown;
}

/** The argument of `scene.createWorld`. */
export interface SceneWorldOptions<O = SceneOptions, A = Assets> extends WorldOptions {
  /** Overrides the scene's defaults. */
  readonly options?: Partial<O> | undefined;
  /** What `scene.loadAssets` gave. Needed only if the scene's assets are a function. */
  readonly assets?: A | undefined;
}

/** A way to fill a world. The same scene serves the browser, the command, tests and benchmarks. */
export interface Scene<O extends object = object, A extends Assets = Assets> {
  readonly [KIND]: 'scene';
  /** Names it in errors, reports and replays. */
  readonly name: string;
  /** What it shows, or ''. */
  readonly description: string;
  /** Reads every file that the scene needs. */
  loadAssets(options?: LoadOptions): Promise<A>;
  /** Makes a world and fills it. */
  createWorld(options?: SceneWorldOptions<O, A>): World;
  /** The scene's own account of a world that it made, or null if it has none. */
  report(world: World): unknown;
}

/** Defines a scene: `setup` spawns its entities and adds its systems. A scene file default-exports one. */
export function defineScene<O extends object = SceneOptions, A extends Assets & object = Assets>(
  name: string,
  setup: (world: World, options: O, assets: A) => void,
  details: SceneDetails<O, A, ComponentType | RelationType | Prefab> = {},
): Scene<O, A & Assets> {
  checkName('scene', name);
  demand(typeof setup === 'function', `define ${name}`, setup, 'a function that fills a world');
  checkOptions(details, ['description', 'options', 'capacity', 'assets', 'components', 'report'], `define ${name}`);
  const { description = '', options: defaults = {}, components = [], report = () => null } = details;
  demand(typeof description === 'string', `describe ${name}`, description, 'a line of text');
  demand(isRecord(defaults), `set the options of ${name}`, defaults, 'an object of defaults');
  demand(typeof report === 'function', `set the report of ${name}`, report, 'a function of the world');
  demand(Array.isArray(components), `list the components of ${name}`, components, 'an array');
  const declared = details.assets ?? ({} as A);

  function createSceneWorld(argument: SceneWorldOptions<O, A> = {}): World {
    checkOptions(argument, [...WORLD_OPTIONS, 'options', 'assets'], `create the world of ${name}`);
    const { options = {}, assets, ...rest } = argument;
    demand(isRecord(options), `set the options of ${name}`, options, 'an object');
    const chosen = assets ?? declared;
    if (typeof chosen === 'function') {
      const message = `Cannot create the world of ${name}: its assets are not loaded. Pass { assets: await scene.loadAssets() }.`;
      throw new AbleError('ASSETS_NOT_LOADED', message);
    }
    checkAssets(name, chosen);
    const given = Object.entries(options).filter(([, value]) => value !== undefined);
    if (details.options)
      warnOfUnknown(
        name,
        given.map(([key]) => key),
        Object.keys(defaults),
      );
    const merged = { ...defaults, ...Object.fromEntries(given) } as O;
    const capacity = typeof details.capacity === 'function' ? details.capacity(merged) : details.capacity;
    const world = createWorld({ ...rest, capacity: rest.capacity ?? capacity });
    partsOf(world).origin = { scene: name, options: Object.fromEntries(given) };
    try {
      world.drawList.addAssets(chosen);
      const held = components.flatMap((one) => (one?.[KIND] === 'prefab' ? [...one.components.keys()] : [one]));
      for (const component of held) partsOf(world).stores.of(component);
      const result: unknown = setup(world, merged, chosen);
      if (result instanceof Promise) {
        // The rest of it will fail on the destroyed world, which would hide this error.
        result.catch(() => {});
        const message = `Cannot create the world of ${name}: its set-up is async. Load files in its assets function.`;
        throw new AbleError('BAD_ARGUMENT', message);
      }
    } catch (error) {
      world.destroy();
      throw error;
    }
    noteSetUp(partsOf(world));
    return world;
  }

  return Object.freeze({
    [KIND]: 'scene' as const,
    name,
    description,
    loadAssets: (options: LoadOptions = {}) => loadAssets(declared, options, name),
    createWorld: createSceneWorld,
    report: (world: World) => report(world) ?? null,
  });
}

/** Only a warning: a scene may read an option that has no default, and a replay may hold one that has gone since. */
function warnOfUnknown(scene: string, given: readonly string[], known: readonly string[]): void {
  const remedy = `It has ${known.join(', ') || 'none'}. Correct the name, or give it a default in defineScene.`;
  for (const key of given) {
    if (!known.includes(key)) console.warn(`able-ecs: The scene ${scene} declares no option ${show(key)}. ${remedy}`);
  }
}
