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
