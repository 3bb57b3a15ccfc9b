import { KIND } from '../../checks/definitions.ts';
import { AbleError, isAbleError, messageOf } from '../../checks/errors.ts';
import { proven } from '../../ecs/entities/proof.ts';
import { listOf } from '../../ecs/memory/bits.ts';
import type { Parts } from '../../ecs/parts.ts';
import { callAll } from '../../ecs/schedule/hooks.ts';
import type { Loading } from '../../ecs/schedule/loading.ts';
import { restore } from '../restore.ts';
import { living } from '../sections.ts';
import { Copies, takeSnapshot } from '../snapshot.ts';
import { migrateRow } from './convert.ts';
import type { Losses } from './losses.ts';
import type { Saved } from './saved.ts';

/** Calls `fill`, then lets features mend and check the result. If one throws, the world is put back. */
export function loadWithHooks(parts: Parts, saved: Saved, losses: Losses, fill: () => void): void {
  const { hooks } = parts.stepper;
  if (hooks.load.length + hooks.loaded.length === 0) return fill();
  const undo = remember(parts);
  fill();
  hooks.loading = loadingOf(parts, saved, losses);
  try {
    callAll(hooks.load);
    callAll(hooks.loaded);
  } catch (cause) {
    undo();
    if (isAbleError(cause)) throw cause;
    throw new AbleError('MIGRATION_FAILED', `Cannot load the save: ${messageOf(cause)}. Fix that load hook.`, {
      cause,
    });
  } finally {
    hooks.loading = null;
  }
}

/** Unlike a plain restore, going back leaves no trace for a recording or for a change query of the draw phase. */
function remember(parts: Parts): () => void {
  const { restores } = parts;
  const copies = new Copies(parts);
  const drawn = parts.queries.readers.flatMap(({ drawing, kept }) =>
    drawing ? [[kept, kept.slice(0, parts.entities.wordCount)]] : [],
  );
  takeSnapshot(parts, copies);
  return () => {
    restore(parts, copies);
    for (const [kept, before] of drawn) kept.set(before);
    parts.restores = restores;
  };
}

function loadingOf(parts: Parts, saved: Saved, losses: Losses): Loading {
  const lose = (name: string, problem: string): void =>
    losses.accept(name, null, problem.replace(/\.$/, ''), "Mend it in onStep(world, 'load', …)");
  return {
    holders: (component) => Array.from(listOf(living(parts, parts.stores.of(component).members)), (id) => proven(id)),
    migrated(type, id, changes) {
      const section = saved.sections.find(({ kind, name }) => kind === type[KIND] && name === type.name);
      if (section === undefined || section.version >= type.version || losses.dropped.has(type.name)) return null;
      const row = section.rows.indexOf(id ?? 0);
      return row < 0 ? null : migrateRow(section, row, type, saved, changes);
    },
    lose,
    survives(name, use) {
      try {
        use();
        return true;
      } catch (error) {
        if (!isAbleError(error)) throw error;
        lose(name, error.message.replace(/^Cannot/, 'the game cannot'));
        return false;
      }
    },
  };
}
