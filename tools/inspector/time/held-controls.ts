import type { Input, InputEvent } from 'able-ecs';

/** Knows what may have been held in the past, so that it can be let go: no real key will report that. */
export class HeldControls {
  readonly #players = new Set([0]);
  /** The latest event for each stick or other value. */
  readonly #values = new Map<string, InputEvent & { type: 'value' }>();

  note(events: readonly InputEvent[]): void {
    for (let i = 0; i < events.length; i++) {
      const event = events[i];
      const { player = 0 } = event;
      this.#players.add(player);
      if (event.type === 'value') this.#values.set(`${player} ${event.name}`, event);
    }
  }

  /** Queues the release of every button and pointer, and of each stick that has come to rest since. */
  release(input: Input): void {
    for (const player of this.#players) input.push({ type: 'blur', player });
    for (const event of this.#values.values()) if (event.value === 0) input.push(event);
  }
}
