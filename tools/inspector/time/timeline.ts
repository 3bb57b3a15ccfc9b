import { clamp, countRestores, type Game, type InputEvent, type Snapshot } from 'able-ecs';
import { HeldControls } from './held-controls.ts';
import { Keyframes } from './keyframes.ts';

const isCommand = (event: InputEvent): boolean => event.type === 'command';

/** The recent past of a game, as keyframes and the input of each step. Steps are counted along the kept history. */
export class Timeline {
  /** The step that the world shows. */
  position: number;
  /** The last step that is known. Playing on, or an edit, makes that the present one. */
  end: number;
  readonly #game: Game;
  readonly #span: number;
  readonly #keyframes: Keyframes;
  /** A ring, by the step that consumed them. */
  readonly #inputs: (readonly InputEvent[])[];
  readonly #held = new HeldControls();
  readonly #disconnects: (() => void)[];
  #start: number;
  #restores: number;
  #isStepping = false;
  #hasReleased = false;

  constructor(game: Game, seconds: number, bytes: number) {
    this.#game = game;
    this.#span = Math.ceil(seconds / game.dt);
    this.#keyframes = new Keyframes(game.world, this.#span, bytes);
    // The keyframe for the earliest step may be a whole span older than that.
    this.#inputs = Array.from({ length: 2 * this.#span + 1 }, () => []);
    this.#start = this.position = this.end = game.steps;
    this.#restores = countRestores(game.world);
    this.#keyframes.take(this.position);
    this.#disconnects = [
      game.beforeStep.connect(() => this.#beginStep()),
      game.afterStep.connect(() => this.#endStep(false)),
      game.failed.connect(() => this.#isStepping && this.#endStep(true)),
    ];
  }

  /** The earliest step that can be reached. */
  get start(): number {
    return this.#start;
  }

  /** What its keyframes weigh. */
  get bytes(): number {
    return this.#keyframes.bytes;
  }

  /** Call after changing the world or its switches between steps: no input would bring that about again. */
  noteEdit(): void {
    const { world } = this.#game;
    // Restoring changes nothing here, but tells recorders and caches that the world did not get here by steps.
    world.restore(this.#branch());
    this.#restores = countRestores(world);
  }

  /** Takes a load or a restore by someone else for an edit. */
  followRestores(): void {
    const restores = countRestores(this.#game.world);
    if (restores !== this.#restores) this.#branch();
    this.#restores = restores;
  }

  /** Pauses, and puts the world at the step, or at the nearest one within reach. After `milliseconds` it stops short. */
  seek(wanted: number, milliseconds = Infinity): void {
    const { world } = this.#game;
    this.#game.paused = true;
    this.followRestores();
    const step = clamp(Math.round(wanted), this.#start, this.end);
    if (step === this.position) return;
    if (!this.#hasReleased) this.#held.release(world.input);
    this.#hasReleased = true;
    // The page may have written to the present, which must still be there on coming back.
    if (this.position === this.end && this.#keyframes.hasRoom) this.#keyframes.take(this.end);

    const keyframe = this.#keyframes.before(step);
    if (step < this.position || keyframe.step > this.position) {
      world.restore(keyframe.snapshot);
      this.#restores = countRestores(world);
      this.position = keyframe.step;
    }
    this.#runTo(step, keyframe.off, performance.now() + milliseconds);
  }

  destroy(): void {
    for (const disconnect of this.#disconnects) disconnect();
    this.#keyframes.clear();
    this.#inputs.length = 0;
  }

  /** Steps the world itself, so that the game's devices neither add input nor play sounds. */
  #runTo(step: number, off: readonly string[], deadline: number): void {
    const { world, dt } = this.#game;
    const differing = world.systems.filter(({ name, enabled }) => enabled === off.includes(name));
    const flip = (): void => {
      for (const { name, enabled } of differing) if (world.hasSystem(name)) world.switchSystem(name, !enabled);
    };
    flip();
    try {
      while (this.position < step) {
        world.input.feed(this.#inputs[++this.position % this.#inputs.length]);
        world.step(dt);
        if (performance.now() > deadline) break;
      }
    } finally {
      flip();
    }
  }

  #beginStep(): void {
    this.followRestores();
    if (this.position < this.end) this.#branch();
    this.#isStepping = true;
  }

  #endStep(hasFailed: boolean): void {
    const keyframes = this.#keyframes;
    const { events } = this.#game.world.input;
    const step = (this.end = ++this.position);
    this.#isStepping = this.#hasReleased = false;
    this.#inputs[step % this.#inputs.length] = events;
    this.#held.note(events);
    // What a command does may rest on more than the world, as an undo does, so it is best not run again.
    if (hasFailed || keyframes.isDue(step) || (events.some(isCommand) && keyframes.hasRoom)) keyframes.take(step);
    this.#start = Math.max(this.#start, keyframes.oldest.step, step - this.#span);
  }

  /** Forgets the future, and keeps the present. */
  #branch(): Snapshot {
    const { snapshot } = this.#keyframes.take(this.position);
    this.end = this.position;
    this.#start = Math.max(this.#start, this.#keyframes.oldest.step);
    return snapshot;
  }
}
