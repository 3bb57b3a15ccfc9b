import { countRestores, defineSystem, undoHistory, type World } from 'able-ecs';

/** Gives a check that clears the undo history if the world was restored or loaded since the last check. */
export function forgetOnRestore(world: World): () => void {
  const history = undoHistory(world);
  let restores = countRestores(world);
  return () => {
    if (restores !== countRestores(world)) history.clear();
    restores = countRestores(world);
  };
}

/** No save holds the undo history, and after a load it would describe another deck. */
export const forgetHistory = defineSystem('forgetHistory', forgetOnRestore);
