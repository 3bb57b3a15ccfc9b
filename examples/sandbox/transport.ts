import { statsOverlay } from 'able-ecs/stats';
import { formatNumber } from './controls/format.ts';
import type { Controls } from './controls/types.ts';
import { byId, setText } from './element.ts';
import { addInspectorButton } from './inspector-button.ts';
import { mountControls } from './mount-controls.ts';
import { addRecorder } from './recorder.ts';
import { addRendererSwitch } from './renderer-switch.ts';
import { addSaveButtons } from './save-buttons.ts';
import { addShortcut } from './shortcut.ts';
import type { Visit } from './visit.ts';

function addPlayback(row: Controls, visit: Visit): void {
  const { game } = visit;
  const step = (): void => {
    game.paused = true;
    game.step();
  };
  const label = (): string => (game.paused ? 'Play' : 'Pause');
  const toggle = (): boolean => (game.paused = !game.paused);
  addShortcut(row, visit, 'P', label, toggle).classList.add('not-on-phones');
  const quick = mountControls('quick', visit).button(label, toggle);
  visit.refresher.add(() => quick.classList.toggle('paused', game.paused));
  addShortcut(row, visit, 'S', 'Step', step);
  addShortcut(row, visit, 'R', 'Restart', () => visit.restart());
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
  const [playback, saving, recording] = [bar.row(), bar.row(), bar.row()];
  const interrupt = addRecorder(recording, visit);
  addPlayback(playback, visit);
  addInspectorButton(playback, visit, () => interrupt('what the inspector does'));
  addSaveButtons(saving, visit, () => interrupt('a load'));
  if (Object.keys(visit.assets.sounds ?? {}).length > 0) addSound(bar, visit);
  addStats(bar, visit);
  addRendererSwitch(bar, visit);
  addBadges(visit);
}
