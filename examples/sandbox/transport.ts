import { statsOverlay } from 'able-ecs/stats';
import { formatNumber } from './controls/format.ts';
import type { Controls } from './controls/types.ts';
import { byId, setText } from './element.ts';
import { mountControls } from './mount-controls.ts';
import { addRendererSwitch } from './renderer-switch.ts';
import type { Visit } from './visit.ts';

/** Adds a button that Alt and a letter also press. Plain keys belong to the scene. */
function addCommand(row: Controls, { signal }: Visit, letter: string, label: () => string, run: () => void): void {
  const button = row.button(label, run, { hint: `Alt+${letter}` });
  button.ariaKeyShortcuts = `Alt+${letter}`;
  const onKey = (event: KeyboardEvent): void => {
    // On some keyboards, Alt and a letter types a character.
    const isTyping = event.target instanceof Element && event.target.matches('.text :is(input, textarea)');
    if (!event.altKey || event.ctrlKey || event.metaKey || event.code !== `Key${letter}` || isTyping) return;
    event.preventDefault();
    button.click();
  };
  addEventListener('keydown', onKey, { signal });
}

function addPlayback(row: Controls, visit: Visit): void {
  const { game } = visit;
  const step = (): void => {
    game.paused = true;
    game.step();
  };
  addCommand(
    row,
    visit,
    'P',
    () => (game.paused ? 'Play' : 'Pause'),
    () => (game.paused = !game.paused),
  );
  addCommand(row, visit, 'S', () => 'Step', step);
  addCommand(
    row,
    visit,
    'R',
    () => 'Restart',
    () => visit.restart(),
  );
}

function addStats(bar: Controls, { game, preferences }: Visit): void {
  let detach: (() => void) | undefined;
  const show = (isShown: boolean): void => {
    preferences.showsStats = isShown;
    detach?.();
    detach = isShown ? game.attach(statsOverlay({ parent: byId('stats'), corner: 'bottom-left' })) : undefined;
  };
  show(preferences.showsStats);
  bar.toggle('Stats', { get: () => preferences.showsStats, set: show });
}

function addSound(bar: Controls, { speaker, preferences }: Visit): void {
  const set = (hasSound: boolean): void => {
    preferences.hasSound = hasSound;
    speaker.muted = !hasSound;
  };
  set(preferences.hasSound);
  bar.toggle('Sound', { get: () => !speaker.muted, set });
}

function addBadges({ game: { world }, refresher, signal }: Visit): void {
  const [kernels, entities] = [byId('kernels'), byId('entities')];
  kernels.dataset.engine = world.kernels;
  setText(kernels, world.kernels === 'simd' ? 'SIMD kernels' : 'Portable kernels');
  refresher.add(() => setText(entities, `${formatNumber(world.count)} ${world.count === 1 ? 'entity' : 'entities'}`));
  signal.addEventListener('abort', () => [kernels, entities].forEach((badge) => badge.replaceChildren()));
}

/** Builds the controls that every scene has. */
export function openTransport(visit: Visit): void {
  const bar = mountControls('transport', visit);
  addPlayback(bar.row(), visit);
  if (Object.keys(visit.assets.sounds ?? {}).length > 0) addSound(bar, visit);
  addStats(bar, visit);
  addRendererSwitch(bar, visit);
  addBadges(visit);
}
