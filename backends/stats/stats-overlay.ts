import Stats from 'stats.js';
import { checkOptions, demand } from '../../src/definitions.ts';
import type { Device } from '../../src/loop/game.ts';

/** Milliseconds between two columns of the added panels. */
const PERIOD = 250;

/** The argument of `statsOverlay`. */
export interface StatsOptions {
  /** Where the panels go. By default, over the picture. */
  readonly parent?: HTMLElement;
  /** `top-left` by default. */
  readonly corner?: 'top-left' | 'top-right' | 'bottom-left' | 'bottom-right';
}

/** A panel has room for few digits, and shows whole numbers. Each unit gets a panel, and the one that fits is shown. */
function addGauge(stats: Stats, units: Record<string, number>, colors: [string, string]): (value: number) => void {
  const scales = Object.entries(units).map(([name, size]) => ({
    size,
    panel: stats.addPanel(new Stats.Panel(name, ...colors)),
  }));
  let peak = 1;
  return (value) => {
    peak = Math.max(value, peak * 0.99);
    const chosen = scales.find(({ size }) => value < size * 9999.5) ?? scales.at(-1)!;
    for (const scale of scales) scale.panel.dom.style.display = scale === chosen ? 'block' : 'none';
    chosen.panel.update(value / chosen.size, Math.max(1, (1.25 * peak) / chosen.size));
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
    const showEntities = addGauge(stats, { ENTITIES: 1, 'k ENTITIES': 1000 }, ['#fc4', '#321']);
    const showStepTime = addGauge(stats, { 'µs STEP': 0.001, 'ms STEP': 1 }, ['#c9f', '#213']);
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
