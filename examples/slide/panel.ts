import { definePanel } from '../sandbox/panel.ts';
import { Grip } from './components.ts';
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
  // A drag on the slide ends by itself, in the step that sees it let go, which comes after the page's click.
  const commit = (): void => {
    if (world.resource(Grip).holds === 'nothing') endGesture(world);
  };
  for (const type of ['change', 'focusout', 'click']) {
    document.addEventListener(type, commit, { signal, capture: true });
  }
});
