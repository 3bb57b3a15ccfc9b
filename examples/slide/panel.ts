import { definePanel } from '../sandbox/panel.ts';
import { addDeckControls } from './page/deck-controls.ts';
import { editInPlace } from './page/edit-in-place.ts';
import { listenToKeys } from './page/keys.ts';
import { addSelectionControls } from './page/selection-controls.ts';
import { addToolbar } from './page/toolbar.ts';
import { endGesture } from './undo.ts';

export default definePanel((context) => {
  const { world, signal } = context;
  addToolbar(context);
  addSelectionControls(context);
  addDeckControls(context);
  listenToKeys(context, editInPlace(context));
  // Typing, or dragging a slider or a colour, is one gesture until the control commits or something else is pressed.
  for (const type of ['change', 'focusout', 'click']) {
    document.addEventListener(type, () => endGesture(world), { signal, capture: true });
  }
});
