import { checkKind, checkOptions, checkWhole, demand } from '../../checks/definitions.ts';
import { AbleError } from '../../checks/errors.ts';
import type { Backend } from '../../draw/backend.ts';
import { createSignal } from '../../ecs/events/signal.ts';
import type { World } from '../../ecs/world.ts';
import { type Clock, createRealClock } from './clock.ts';
import type { Device, Game, GameOptions } from './game.ts';
import { Pacer } from './pacer.ts';

/** Seconds that a frame may spend on steps before it gives up the rest, so that a slow game still answers. */
const STEP_BUDGET = 1 / 30;

/** Runs a world from the next frame on. The game owns the world and the back end, and destroys them with itself. */
export function createGame(world: World, options: GameOptions = {}): Game {
  checkKind(world, 'world', 'create a game');
  const known = ['backend', 'devices', 'clock', 'stepRate', 'maxSteps', 'paused', 'onError'];
  checkOptions(options, known, 'create a game');
  return new Loop(world, options);
}

function checkBackend(backend: Backend): void {
  demand(typeof backend?.render === 'function', 'use a back end', backend, 'a back end, awaited if it is a promise');
}

class Loop implements Game {
  readonly world: World;
  readonly dt: number;
  backend: Backend | undefined;
  steps = 0;
  error: unknown;
  readonly beforeStep = createSignal();
  readonly afterStep = createSignal();
  readonly beforeFrame = createSignal();
  readonly afterFrame = createSignal();
  readonly backendChanged = createSignal();
  readonly failed = createSignal<unknown>();
  readonly #clock: Clock;
  readonly #maxSteps: number;
  readonly #pacer = new Pacer();
  readonly #detachers = new Set<() => void>();
  #paused: boolean;
  #timeScale = 1;
  #lastTime = 0;
  /** Undefined while no frames come: after an error, and once destroyed. */
  #stopFrames: (() => void) | undefined;
  /** How many frames, steps and drawings are under way. */
  #depth = 0;
  #isDestroyed = false;

  constructor(world: World, options: GameOptions) {
    const { backend, devices = [], clock = createRealClock(), stepRate = 60, maxSteps = 5, paused = false } = options;
    demand(Number.isFinite(stepRate) && stepRate >= 1 && stepRate <= 1000, 'set stepRate', stepRate, '1 to 1000');
    checkWhole(maxSteps, 1, 1000, 'set maxSteps');
    if (backend !== undefined) checkBackend(backend);
    this.world = world;
    this.backend = backend;
    this.dt = 1 / stepRate;
    this.#clock = clock;
    this.#maxSteps = maxSteps;
    this.#paused = paused;
    this.failed.connect(options.onError ?? ((error) => console.error(error)));
    try {
      for (const device of devices) this.attach(device);
      this.#startFrames();
    } catch (error) {
      for (const detach of this.#detachers) detach();
      throw error;
    }
  }

  get paused(): boolean {
    return this.#paused;
  }

  set paused(paused: boolean) {
    demand(typeof paused === 'boolean', 'pause', paused, 'true or false');
    this.#paused = paused;
    // What is inspected during a pause should be what is shown.
    if (paused) this.#pacer.settle();
    else if (!this.#stopFrames && !this.#isDestroyed) this.#startFrames();
  }

  get timeScale(): number {
    return this.#timeScale;
  }

  set timeScale(scale: number) {
    demand(Number.isFinite(scale) && scale >= 0 && scale <= 100, 'set timeScale', scale, 'a number from 0 to 100');
    this.#timeScale = scale;
  }

  step(): void {
    this.#demandLive('step');
    this.#pacer.settle();
    this.#guard(() => this.#step());
  }

  draw(): void {
    this.#demandLive('draw');
    this.#guard(() => this.#draw());
  }

  setBackend(backend: Backend): void {
    this.#demandLive('change the back end of');
    checkBackend(backend);
    const old = this.backend;
    if (backend === old) return;
    this.backend = backend;
    old?.destroy();
    this.backendChanged.emit();
  }

  attach(device: Device): () => void {
    this.#demandLive('attach a device to');
    demand(typeof device === 'function', 'attach a device', device, 'a function of the game');
    const disconnect = device(this);
    const detach = (): void => {
      if (this.#detachers.delete(detach) && typeof disconnect === 'function') disconnect();
    };
    this.#detachers.add(detach);
    return detach;
  }

  destroy(): void {
    if (this.#isDestroyed) return;
    this.#isDestroyed = true;
    this.#halt();
    if (this.#depth === 0) this.#release();
  }

  #startFrames(): void {
    this.error = undefined;
    this.#lastTime = this.#clock.now();
    let due = 0;
    const frame = (): void => this.#frame(due);
    this.#stopFrames = this.#clock.start((time) => {
      const elapsed = this.#paused ? 0 : (time - this.#lastTime) * this.#timeScale;
      this.#lastTime = time;
      due = this.#pacer.advance(elapsed / this.dt, Math.ceil(this.#maxSteps * Math.max(1, this.#timeScale)));
      this.#guard(frame);
    });
  }

  #frame(due: number): void {
    this.beforeFrame.emit();
    const deadline = this.#clock.now() + STEP_BUDGET;
    for (let i = 0; i < due && !this.#paused; i++) {
      this.#step();
      if (i + 1 < due && this.#clock.now() > deadline) break;
    }
    if (this.#isDestroyed) return;
    this.#draw();
    this.afterFrame.emit();
  }

  #step(): void {
    this.beforeStep.emit();
    this.world.step(this.dt);
    this.steps++;
    this.afterStep.emit();
  }

  #draw(): void {
    this.backend?.render(this.world.draw(this.#pacer.alpha));
  }

  #guard(work: () => void): void {
    this.#depth++;
    try {
      work();
    } catch (error) {
      // A stopped game may still be asked to draw, by a resize for example. Its first error is the one that counts.
      if (this.error !== undefined) return;
      this.error = error;
      this.#halt();
      this.failed.emit(error);
    } finally {
      if (--this.#depth === 0 && this.#isDestroyed) this.#release();
    }
  }

  #halt(): void {
    this.#paused = true;
    this.#stopFrames?.();
    this.#stopFrames = undefined;
  }

  /** A signal goes on after a listener throws, so one faulty device keeps nothing else alive. */
  #release(): void {
    const releasing = createSignal();
    for (const detach of [...this.#detachers].reverse()) releasing.connect(detach);
    releasing.connect(() => this.backend?.destroy());
    releasing.connect(() => this.world.destroy());
    releasing.emit();
  }

  #demandLive(operation: string): void {
    if (!this.#isDestroyed) return;
    throw new AbleError('WORLD_DESTROYED', `Cannot ${operation} this game: it was destroyed. Create a new one.`);
  }
}
