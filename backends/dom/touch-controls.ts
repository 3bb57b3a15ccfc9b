import { checkOptions } from '../../src/checks/definitions.ts';
import type { Device } from '../../src/host/loop/game.ts';
import { append, checkContainer, prepareContainer } from './elements.ts';
import { Feed } from './feed.ts';

/** The second argument of `touchControls`. */
export interface TouchControlsOptions {
  /** The name of a direction for a stick to steer, or the names of one or two axes. */
  readonly stick?: string | { readonly x?: string; readonly y?: string };
  /** The label of each button, by the name of its action. */
  readonly buttons?: Readonly<Record<string, string>>;
  /** Shows them with a mouse too. Otherwise they appear on a touch screen, or at the first touch. */
  readonly always?: boolean;
  /** Whose input they feed. 0 by default. */
  readonly player?: number;
}

/** How far the knob travels, in CSS pixels. */
const REACH = 40;
const IDLE = '#10182866';
const ACTIVE = '#ffffff66';

function addDisc(parent: Element, size: number, label?: string): HTMLElement {
  const shape = { width: `${size}px`, height: `${size}px`, borderRadius: '50%', boxSizing: 'border-box' };
  const look = {
    background: IDLE,
    border: '2px solid #ffffff99',
    color: '#fff',
    font: '600 16px system-ui, sans-serif',
  };
  return append(parent, { ...shape, ...look, display: 'grid', placeItems: 'center', pointerEvents: 'auto' }, label);
}

/** Calls `follow` for one finger from when it lands on the element, and with null when it lifts or is taken away. */
function track(
  element: HTMLElement,
  signal: AbortSignal,
  follow: (event: PointerEvent | null, isCancelled?: boolean) => void,
): void {
  let finger: number | null = null;
  const lift = ({ type }: Event): void => {
    finger = null;
    follow(null, type !== 'pointerup');
  };
  const land = (event: PointerEvent): void => {
    if (finger !== null) return;
    finger = event.pointerId;
    if (event.isTrusted) element.setPointerCapture(finger);
    follow(event);
  };
  element.addEventListener('pointerdown', land, { signal });
  element.addEventListener('pointermove', (event) => event.pointerId === finger && follow(event), { signal });
  for (const type of ['pointerup', 'pointercancel', 'lostpointercapture'] as const) {
    element.addEventListener(type, (event) => event.pointerId === finger && lift(event), { signal });
  }
  window.addEventListener('blur', lift, { signal });
  document.addEventListener('visibilitychange', lift, { signal });
}

function addStick(bar: Element, names: { x?: string; y?: string }, feed: Feed, signal: AbortSignal): void {
  const side = `${3 * REACH}px`;
  const grip = append(bar, {
    width: side,
    height: side,
    flex: 'none',
    display: 'grid',
    alignItems: 'end',
    pointerEvents: 'auto',
  });
  const base = addDisc(grip, 3 * REACH);
  const knob = addDisc(base, 1.3 * REACH);
  grip.dataset.control = 'stick';
  // One that only goes sideways lies flat, and hides less of the picture.
  if (!names.y) Object.assign(base.style, { height: `${1.4 * REACH}px`, borderRadius: side });
  Object.assign(knob.style, { background: ACTIVE, pointerEvents: 'none' });
  track(grip, signal, (event) => {
    const box = grip.getBoundingClientRect();
    const x = event && names.x ? event.clientX - box.left - box.width / 2 : 0;
    const y = event && names.y ? event.clientY - box.top - box.height / 2 : 0;
    const distance = Math.hypot(x, y);
    const scale = distance < REACH / 8 ? 0 : 1 / Math.max(REACH, distance);
    knob.style.translate = `${x * scale * REACH}px ${y * scale * REACH}px`;
    if (names.x) feed.value(names.x, x * scale);
    if (names.y) feed.value(names.y, y * scale);
  });
}

/** Lays a stick and buttons over the bottom of the container. They drive actions and axes by their names. */
export function touchControls(container: HTMLElement, options: TouchControlsOptions): Device {
  checkContainer(container);
  checkOptions(options, ['stick', 'buttons', 'always', 'player'], 'add touch controls');
  const { stick, buttons = {}, always = false, player } = options;

  return (game) => {
    const listening = new AbortController();
    const { signal } = listening;
    const feed = new Feed(game, player);
    const restore = prepareContainer(container);
    const layout = { position: 'absolute', inset: 'auto 20px 20px', alignItems: 'flex-end', gap: '14px' };
    const bar = append(container, { ...layout, pointerEvents: 'none', touchAction: 'none', userSelect: 'none' });
    bar.style.setProperty('-webkit-user-select', 'none');
    bar.style.display = always || matchMedia('(pointer: coarse)').matches ? 'flex' : 'none';
    bar.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
    const reveal = ({ pointerType }: PointerEvent): void => {
      if (pointerType === 'touch') bar.style.display = 'flex';
    };
    container.addEventListener('pointerdown', reveal, { signal });

    if (stick) addStick(bar, typeof stick === 'string' ? { x: `${stick}X`, y: `${stick}Y` } : stick, feed, signal);
    const row = append(bar, {
      display: 'flex',
      flex: '1',
      flexWrap: 'wrap-reverse',
      justifyContent: 'flex-end',
      gap: '14px',
    });
    for (const [name, label] of Object.entries(buttons)) {
      const button = addDisc(row, 72, label);
      button.dataset.control = name;
      button.role = 'button';
      track(button, signal, (event, isCancelled) => {
        button.style.background = event ? ACTIVE : IDLE;
        if (isCancelled) feed.cancel(name);
        else feed.button(name, event !== null);
      });
    }
    const disconnect = game.beforeStep.connect(() => feed.flush());
    return () => {
      listening.abort();
      disconnect();
      feed.releaseAll();
      bar.remove();
      restore();
    };
  };
}
