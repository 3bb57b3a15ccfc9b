import { createSignal, isAbleError, type Entity, type Game, type World } from 'able-ecs';
import type { InspectorOptions } from './options.ts';
import { Timeline } from './time/timeline.ts';

/** What the parts of one inspector share. Every change to the game goes through here. */
export class Session {
  readonly game: Game;
  readonly world: World;
  readonly options: InspectorOptions;
  readonly timeline: Timeline;
  readonly intervened = createSignal();
  /** The user did something, and should see the result at once. */
  readonly touched = createSignal();
  /** It is kept when its entity goes, since travelling may bring that back. */
  selected: Entity | null = null;
  isPicking = false;
  /** What went wrong last, if no field shows it. */
  problem = '';

  constructor(game: Game, options: InspectorOptions) {
    const { seconds = 10, megabytes = 128 } = options;
    this.game = game;
    this.world = game.world;
    this.options = options;
    this.timeline = new Timeline(game, seconds, megabytes * 2 ** 20);
  }

  select(entity: Entity | null): void {
    this.act(() => (this.selected = entity));
  }

  /** Does what the user asked for, and shows any error. */
  act(action: () => unknown): void {
    this.problem = '';
    try {
      action();
    } catch (error) {
      this.problem = messageOf(error);
    }
    this.touched.emit();
  }

  /** Changes the world between steps. It throws what `change` throws, and takes back what cannot be drawn. */
  edit(change: () => unknown): void {
    const before = this.game.error === undefined ? this.world.snapshot() : undefined;
    try {
      change();
    } catch (error) {
      // The engine refuses before it changes anything, but a handler of the game throws afterwards.
      if (!isAbleError(error)) this.#noteEdit();
      throw error;
    }
    try {
      if (before) this.world.draw();
    } catch (error) {
      this.world.restore(before!);
      throw error;
    } finally {
      this.#noteEdit();
    }
  }

  /** Goes to a step or, given a time to spend, towards it. */
  travel(step: number, milliseconds?: number): void {
    const { timeline, game } = this;
    this.act(() => {
      game.paused = true;
      if (step === timeline.position || step < timeline.start || step > timeline.end) return;
      this.intervened.emit();
      timeline.seek(step, milliseconds);
      this.#showIfStopped();
    });
  }

  #noteEdit(): void {
    this.timeline.noteEdit();
    this.intervened.emit();
    this.#showIfStopped();
  }

  /** A game that an error has stopped gets no frames. */
  #showIfStopped(): void {
    if (this.game.error !== undefined) this.game.draw();
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
