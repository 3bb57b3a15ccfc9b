import { screenToWorld, surfaceToScreen } from '../../src/draw/coordinates.ts';
import type { DrawList } from '../../src/draw/draw-list.ts';
import { MAX_POINTERS } from '../../src/host/input/check-event.ts';
import type { Game } from '../../src/host/loop/game.ts';
import type { Feed } from './feed.ts';

/** CSS pixels to a pixel, a line and a page of scrolling. */
const WHEEL_UNITS = [1, 16, 400];

interface Contact {
  readonly index: number;
  /** The browser's id of the pointer while it is down. */
  owner: number | null;
  /** On the surface, in CSS pixels. */
  x: number;
  y: number;
  /** The list of the viewport in which it went down. A drag stays with that. */
  list: DrawList | null;
  /** What the world was last told. */
  readonly sent: { x: number; y: number; screenX: number; screenY: number; down: boolean };
}

/** The mouse, pens, fingers and the wheel. Presses are queued at once, and movement once a step. */
export class Pointers {
  readonly #contacts: Contact[] = [];
  readonly #point = { x: 0, y: 0 };
  readonly #game: Game;
  readonly #feed: Feed;
  readonly #container: HTMLElement;
  #isTouching = false;

  constructor(game: Game, feed: Feed, container: HTMLElement) {
    this.#game = game;
    this.#feed = feed;
    this.#container = container;
  }

  listen(used: ReadonlySet<string>, signal: AbortSignal): void {
    const container = this.#container;
    for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
      container.addEventListener(type, (event) => this.#onPointer(event), { signal });
    }
    // One that ends where the container does not hear of it, as when the page has taken its capture.
    for (const type of ['pointerup', 'pointercancel'] as const) {
      window.addEventListener(type, ({ pointerId }) => this.#cancel(pointerId), { signal });
    }
    const onMenu = (event: MouseEvent): void => {
      // A finger that rests on the picture asks for the menu too, and so does a click with Control on macOS.
      const isChord = event.ctrlKey && (used.has('ControlLeft') || used.has('ControlRight'));
      const isInUse = used.has('MouseRight') || this.#isTouching || isChord;
      if (this.#isOnPicture(event) && isInUse) event.preventDefault();
    };
    const onWheel = (event: WheelEvent): void => {
      if (!this.#isOnPicture(event) || this.#game.paused) return;
      if (used.has('Wheel')) event.preventDefault();
      const unit = WHEEL_UNITS[event.deltaMode];
      const { input, player } = this.#feed;
      input.push({ type: 'wheel', x: event.deltaX * unit, y: event.deltaY * unit, player });
    };
    container.addEventListener('contextmenu', onMenu, { signal });
    container.addEventListener('wheel', onWheel, { signal, passive: false });
  }

  /** Call before each step: a pointer at rest still moves through the world when the camera does. */
  flush(): void {
    for (let i = 0; i < this.#contacts.length; i++) {
      if (i === 0 || this.#contacts[i].owner !== null) this.#send(this.#contacts[i]);
    }
  }

  releaseAll(): void {
    for (const { owner } of this.#contacts) if (owner !== null) this.#cancel(owner);
  }

  #cancel(pointerId: number): void {
    const contact = this.#contacts.find(({ owner }) => owner === pointerId);
    if (!contact) return;
    contact.owner = null;
    if (contact.sent.down) this.#send(contact, true);
  }

  /** False for an overlay within the container. */
  #isOnPicture({ target }: Event): boolean {
    return target === this.#container || (this.#game.backend?.element?.contains(target as Node) ?? false);
  }

  #onPointer(event: PointerEvent): void {
    const { type, buttons, pointerId } = event;
    let contact = this.#contacts.find(({ owner }) => owner === pointerId);
    if (!contact && !this.#isOnPicture(event)) return;
    if (type === 'pointerdown') this.#isTouching = event.pointerType !== 'mouse' && buttons === 1;
    if (type === 'pointercancel') {
      if (event.pointerType !== 'touch') for (const name of ['MouseRight', 'MouseMiddle']) this.#feed.cancel(name);
      return this.#cancel(pointerId);
    }
    // A drag that began outside the picture presses nothing. `button` is -1 unless this event changes a button.
    const isNew = event.button >= 0;
    if (event.pointerType !== 'touch') {
      if (isNew || !(buttons & 2)) this.#feed.button('MouseRight', (buttons & 2) !== 0);
      if (isNew || !(buttons & 4)) this.#feed.button('MouseMiddle', (buttons & 4) !== 0);
    }
    // Capture keeps a drag going outside the container. A made-up event has no pointer to capture.
    if (type === 'pointerdown' && event.isTrusted) this.#container.setPointerCapture(pointerId);
    const isDown = (buttons & 1) !== 0 && (contact !== undefined || isNew);
    if (!contact && !isDown && event.pointerType === 'touch') return;
    contact ??= this.#freeContact();
    if (!contact) return;
    this.#locate(contact, event);
    contact.owner = isDown ? pointerId : null;
    if (isDown !== contact.sent.down && !(isDown && this.#game.paused)) this.#send(contact);
  }

  #freeContact(): Contact | undefined {
    const contacts = this.#contacts;
    if (contacts.length < MAX_POINTERS && contacts.every(({ owner }) => owner !== null)) {
      const sent = { x: NaN, y: NaN, screenX: NaN, screenY: NaN, down: false };
      contacts.push({ index: contacts.length, owner: null, x: 0, y: 0, list: null, sent });
    }
    return contacts.find(({ owner }) => owner === null);
  }

  #locate(contact: Contact, { clientX, clientY }: PointerEvent): void {
    const element = this.#game.backend?.element ?? this.#container;
    const box = element.getBoundingClientRect();
    // The box is after any CSS scaling, and the client size before it.
    contact.x = (clientX - box.left) * (element.clientWidth / box.width || 1);
    contact.y = (clientY - box.top) * (element.clientHeight / box.height || 1);
  }

  #send(contact: Contact, cancelled?: true): void {
    const { drawList } = this.#game.world;
    const { sent, index } = contact;
    const point = this.#point;
    point.x = contact.x;
    point.y = contact.y;
    const { x: screenX, y: screenY } = surfaceToScreen(drawList, point);
    const { passes } = drawList;
    const list =
      contact.list && passes?.shown.includes(contact.list) ? contact.list : (passes?.listAt(point) ?? drawList);
    contact.list = contact.owner === null ? null : list;
    point.x -= list.view.part.x * drawList.view.width;
    point.y -= list.view.part.y * drawList.view.height;
    const { x, y } = screenToWorld(list.view, point);
    // A view with no zoom has no point under the pointer.
    if (!Number.isFinite(x + y)) return;
    const isDown = contact.owner !== null;
    const down = isDown === sent.down ? undefined : isDown;
    if (down === undefined && x === sent.x && y === sent.y && screenX === sent.screenX && screenY === sent.screenY)
      return;
    Object.assign(sent, { x, y, screenX, screenY, down: isDown });
    const { input, player } = this.#feed;
    input.push({ type: 'pointer', index: index || undefined, down, cancelled, x, y, screenX, screenY, player });
  }
}
