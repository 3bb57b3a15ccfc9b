import { undoHistory } from 'able-ecs';
import { KINDS } from '../prefabs.ts';
import type { EditorContext } from './context.ts';

/** The row above the slide: what can be added, Fill all, undo and redo. */
export function addToolbar({ world, toolbar, stage, send, onRefresh }: EditorContext): void {
  const history = undoHistory(world);
  const adding = toolbar.row();
  for (const kind of KINDS) {
    adding.button(`+ ${kind.name}`, () => {
      send('add', kind.name);
      // So that Enter edits the new item, and does not add another.
      stage.focus({ preventScroll: true });
    });
  }

  const editing = toolbar.row();
  editing.button('Fill all', () => send('fillAll'), {
    look: 'primary',
    hint: 'Gives the paint to every Fillable item on this slide',
  });
  const undoButton = editing.button('Undo', () => send('undo'), { enabled: () => history.undoLabel !== null });
  const redoButton = editing.button('Redo', () => send('redo'), { enabled: () => history.redoLabel !== null });
  onRefresh(() => {
    undoButton.title = `Undo ${history.undoLabel ?? ''} (Ctrl+Z)`;
    redoButton.title = `Redo ${history.redoLabel ?? ''} (Ctrl+Shift+Z)`;
  });
}
