import type { Input } from '../../src/ecs/input.ts';
import type { Game } from '../../src/host/loop/game.ts';

/**
 * Passes the state of real controls on to a world. While the game is paused only the latest state is kept, so that what
 * was tapped during a pause does not happen after it.
 */
export class Feed {
  readonly input: Input;
  readonly player: number | undefined;
  readonly #game: Game;
  readonly #held = new Set<string>();
  readonly #sent = new Set<string>();
  readonly #values = new Map<string, number>();
  readonly #unsentValues = new Set<string>();

  constructor(game: Game, player = 0) {
    this.#game = game;
    this.input = game.world.input;
    this.player = player || undefined;
  }

  button(name: string, down: boolean): void {
    if (down) this.#held.add(name);
    else this.#held.delete(name);
    if (down && !this.#game.paused) this.#press(name);
    if (!down && this.#sent.delete(name)) this.input.release(name, this.player);
  }

  /** Lets go of a button that the player did not let go of, or not now. */
  cancel(name: string): void {
    this.#held.delete(name);
    if (!this.#sent.delete(name)) return;
    this.input.push({ type: 'button', name, down: false, cancelled: true, player: this.player });
  }

  isHeld(name: string): boolean {
    return this.#held.has(name);
  }

  value(name: string, value: number): void {
    if ((this.#values.get(name) ?? 0) === value) return;
    this.#values.set(name, value);
    this.#unsentValues.add(name);
  }

  /** Call before each step. */
  flush(): void {
    if (this.#held.size !== this.#sent.size) for (const name of this.#held) this.#press(name);
    if (this.#unsentValues.size === 0) return;
    for (const name of this.#unsentValues) this.input.set(name, this.#values.get(name)!, this.player);
    this.#unsentValues.clear();
  }

  releaseAll(): void {
    for (const name of this.#held) this.cancel(name);
    for (const name of this.#values.keys()) this.value(name, 0);
    this.flush();
  }

  #press(name: string): void {
    if (this.#sent.has(name)) return;
    this.#sent.add(name);
    this.input.press(name, this.player);
  }
}
