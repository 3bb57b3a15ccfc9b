import { ENGINE_VERSION, isOlder } from '../checks/version.ts';
import { partsOf } from '../ecs/parts.ts';
import { LATER } from '../ecs/schedule/last-step.ts';
import type { World } from '../ecs/world.ts';

/** A wrong result that a release put right, and so a reason why an older replay may differ. */
interface Correction {
  readonly release: string;
  /** The systems, components and resources that a game must all have to meet it. */
  readonly needs: readonly string[];
  /** As docs/upgrading.md has it. */
  readonly what: string;
}

const CORRECTIONS: readonly Correction[] = [
  { release: '0.2.0', needs: ['Interpolatable'], what: 'blendStates reads later ids right' },
  {
    release: '0.2.0',
    needs: ['GameState'],
    what: 'kept families stay through a change of state, which is always completed',
  },
  { release: '0.2.0', needs: ['GameState', 'runTweens'], what: 'a tween lasts as long as its target' },
  {
    release: '0.2.0',
    needs: ['runTweens'],
    what: 'a tween that is set off again begins where the first did, and a child tween sends TweenEnded',
  },
  { release: '0.2.0', needs: ['runTimers'], what: 'a restarted Timer repeats again' },
  {
    release: '0.2.0',
    needs: ['animateTiles'],
    what: "a map's images, hexagons, objects, layer offsets, template names and frames of 0 ms are as in Tiled",
  },
  {
    release: '0.2.0',
    needs: ['animateSprites'],
    what: 'tags of several sprites, layers or split tags play their own frames',
  },
  {
    release: '0.2.0',
    needs: ['drawSprites'],
    what: 'frames lose "Inner Padding" and the offset of "Split Grid", and multi-packs load whole',
  },
  {
    release: '0.2.0',
    needs: ['blockBodies'],
    what: 'bounces keep their height, and solid bodies stay apart and gain no energy',
  },
  {
    release: '0.2.0',
    needs: ['findContacts', 'placeChildren'],
    what: "a child's collider moves with its parent, in the same step",
  },
  {
    release: '0.2.0',
    needs: ['touchTiles'],
    what: 'tiles collide where they are drawn, and a layer that is moved carries',
  },
];

/** What to tell of a replay that differs, or '' if this release recorded it. */
export function noteChanges(engine: string, world: World): string {
  if (engine === ENGINE_VERSION) return '';
  const { stores, tables, schedule } = partsOf(world);
  const has = (name: string): boolean =>
    schedule.runs(name) || stores.componentsByName.has(name) || tables.resourcesByName.has(name);
  const met = CORRECTIONS.filter(({ release, needs }) => isOlder(engine, release) && needs.every(has));
  const found = met.map(({ what }) => what);
  for (const { name } of world.systems) {
    const own = name.slice(LATER.length);
    if (name.startsWith(LATER) && world.hasSystem(own)) found.push(`a plugin's ${own} runs beside the game's`);
  }
  const since = found.length > 0 ? ` Corrected since: ${found.join('; ')}. See docs/upgrading.md.` : '';
  return `It was recorded with able-ecs ${engine}, and this is ${ENGINE_VERSION}.${since}`;
}
