import Stats from 'stats.js';
import { checkOptions, demand } from '../../src/checks/definitions.ts';
import type { Device } from '../../src/host/loop/game.ts';

/** Milliseconds between two columns of the added panels. */
const PERIOD = 250;

/** The argument of `statsOverlay`. */
export interface StatsOptions {
  /** Where the panels go. By default, over the picture. */
  readonly parent?: HTMLElement;
  /** `top-left` by default. */
  readonly corner?: 'top-left' | 'top-right' | 'bottom-left' | 'bottom-right';
}

/** A panel's own heading has no room for large numbers and shows no fractions, so ours is painted over it. */
function addGauge(
  stats: Stats,
  name: string,
  digits: number,
  color: string,
  background: string,
): (value: number) => void {
  const panel = stats.addPanel(new Stats.Panel(name, color, background));
  const context = panel.dom.getContext('2d')!;
  const scale = panel.dom.width / 80;
  const format = new Intl.NumberFormat('en', { minimumFractionDigits: digits, maximumFractionDigits: digits });
  let peak = 0;
  return (value) => {
    peak = Math.max(value, peak * 0.99, 0.1);
    panel.update(value, 1.25 * peak);
    context.globalAlpha = 1;
    context.fillStyle = background;
    context.fillRect(0, 0, 80 * scale, 15 * scale);
    context.fillStyle = color;
    context.fillText(`${format.format(value)} ${name}`, 3 * scale, 2 * scale, 74 * scale);
  };
}

/** Shows stats.js: frames a second, milliseconds a frame, memory where known, entities, and the mean time of a step. */
export function statsOverlay(options: StatsOptions = {}): Device {
  checkOptions(options, ['parent', 'corner'], 'show stats');
  const { corner = 'top-left' } = options;
  demand(/^(?:top|bottom)-(?:left|right)$/.test(corner), 'place the stats', corner, 'a corner, such as top-right');

  return (game) => {
    const stats = new Stats();
    const { dom } = stats;
    for (const panel of dom.querySelectorAll('canvas')) panel.style.display = 'block';
    const showEntities = addGauge(stats, 'ENTITIES', 0, '#fc4', '#321');
    const showStepTime = addGauge(stats, 'MS/STEP', 2, '#c9f', '#213');
    const parent = options.parent ?? game.backend?.element?.parentElement ?? document.body;
    const [vertical, horizontal] = corner.split('-');
    const position = parent === document.body ? 'fixed' : 'absolute';
    // All panels show at once, so a click, which would switch between them, goes to the game.
    Object.assign(dom.style, { position, top: '', left: '', display: 'flex', flexWrap: 'wrap', pointerEvents: 'none' });
    Object.assign(dom.style, { [vertical]: '0', [horizontal]: '0', zIndex: '1' });
    dom.dataset.ableStats = '';
    dom.ariaHidden = 'true';
    parent.append(dom);

    let stepStart = 0;
    let stepTime = 0;
    let steps = 0;
    let shownAt = performance.now();
    const show = (): void => {
      showEntities(game.world.count);
      showStepTime(steps === 0 ? 0 : stepTime / steps);
      shownAt = performance.now();
      stepTime = steps = 0;
    };
    show();
    const disconnects = [
      game.beforeFrame.connect(() => stats.begin()),
      game.beforeStep.connect(() => (stepStart = performance.now())),
      game.afterStep.connect(() => {
        stepTime += performance.now() - stepStart;
        steps++;
      }),
      game.afterFrame.connect(() => stats.end() - shownAt >= PERIOD && show()),
    ];
    return () => {
      for (const disconnect of disconnects) disconnect();
      dom.remove();
    };
  };
}
