import type { Inspector } from 'able-ecs/inspector';
import type { Controls } from './controls/types.ts';
import { byId } from './element.ts';
import { addShortcut } from './shortcut.ts';
import type { Visit } from './visit.ts';

/** Adds the inspector's button and key. Its code is fetched at first use, and from then on every scene has a timeline. */
export function addInspectorButton(row: Controls, visit: Visit, onIntervention: () => void): void {
  const { game, signal, preferences, refresher, messages } = visit;
  const dock = byId('inspector');
  let inspector: Inspector | undefined;

  function follow(): void {
    const isOpen = inspector?.open ?? false;
    preferences.inspector = isOpen ? 'open' : 'closed';
    dock.hidden = !isOpen;
  }

  async function show(state: 'open' | 'closed'): Promise<void> {
    preferences.inspector = state;
    const { createInspector } = await import('able-ecs/inspector');
    if (signal.aborted) return;
    if (!inspector) {
      inspector = createInspector(game, { parent: dock, key: null, open: false });
      // The report of an error would cover the picture of the moment before it.
      inspector.intervened.connect(() => game.error !== undefined && messages.clear());
      inspector.intervened.connect(onIntervention);
      inspector.toggled.connect(follow);
    }
    inspector.open = preferences.inspector === 'open';
    follow();
  }

  async function toggle(): Promise<void> {
    const hadFocus = dock.matches(':focus-within');
    await show(preferences.inspector === 'open' ? 'closed' : 'open');
    if (inspector?.open) inspector.focus();
    else if (hadFocus) byId('stage').focus();
  }

  addShortcut(row, visit, 'I', 'Inspect', toggle, { pressed: () => preferences.inspector === 'open' });
  const { inspector: state } = preferences;
  if (state !== 'unused') refresher.act(() => show(state));
}
