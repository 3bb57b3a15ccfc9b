import { undoHistory } from 'able-ecs';
import type { PanelContext } from '../../sandbox/panel.ts';
import { addItem, fillAll } from '../items.ts';
import { KINDS } from '../prefabs.ts';
import { redo, undo } from '../undo.ts';

/** The row above the slide: what can be added, Fill all, undo and redo. */
export function addToolbar({ world, toolbar, notify, onRefresh }: PanelContext): void {
  const history = undoHistory(world);
  const adding = toolbar.row();
  for (const kind of KINDS) adding.button(`+ ${kind.name}`, () => addItem(world, kind));

  const editing = toolbar.row();
  editing.button('Fill all', () => notify(`Filled what is Fillable on this slide: ${fillAll(world)}.`), {
    look: 'primary',
    hint: 'Gives the paint to every Fillable item on this slide',
  });
  const undoButton = editing.button('Undo', () => undo(world), { enabled: () => history.undoLabel !== null });
  const redoButton = editing.button('Redo', () => redo(world), { enabled: () => history.redoLabel !== null });
  onRefresh(() => {
    undoButton.title = `Undo ${history.undoLabel ?? ''} (Ctrl+Z)`;
    redoButton.title = `Redo ${history.redoLabel ?? ''} (Ctrl+Shift+Z)`;
  });
}
