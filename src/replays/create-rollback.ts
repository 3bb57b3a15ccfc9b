import { checkOptions, checkWhole, demand } from '../checks/definitions.ts';
import type { InputEvent } from '../ecs/input.ts';
import { type Parts, partsOf } from '../ecs/parts.ts';
import type { Snapshot, World } from '../ecs/world.ts';
import { checkedCopy } from '../host/input/check-event.ts';
import { queueOf } from '../host/input/input-queue.ts';
import { soundRequests, type SoundRequests } from '../host/sound/sounds.ts';
import { ButtonMasks } from './button-masks.ts';
import { InputLog, type PlayerInput } from './input-log.ts';
import { LateSounds } from './late-sounds.ts';
import type { Rollback, RollbackOptions } from './rollback.ts';

const MAX_WINDOW = 600;
const MAX_LEAD = 256;
/** A mask stays a small integer. */
const MAX_BUTTONS = 30;
const NO_EVENTS: readonly InputEvent[] = /* @__PURE__ */ Object.freeze([]);

/** Takes over the stepping of a world for netplay. The world as it is now counts as step 0. It sends nothing itself. */
export function createRollback(world: World, options: RollbackOptions = {}): Rollback {
  checkOptions(
    options,
    ['players', 'window', 'dt', 'buttons', 'checkEvery', 'onCheck', 'lateSounds'],
    'create a rollback',
  );
  const { players = 2, window = 12, dt = 1 / 60, buttons, checkEvery = 60, onCheck, lateSounds = false } = options;
  checkWhole(players, 1, 256, 'set the players of a rollback');
  checkWhole(window, 1, MAX_WINDOW, 'set the window of a rollback');
  checkWhole(checkEvery, 1, 1_000_000, 'set checkEvery');
  demand(Number.isFinite(dt) && dt > 0, 'set the dt of a rollback', dt, 'the time in seconds, above 0');
  demand(onCheck === undefined || typeof onCheck === 'function', 'set onCheck', onCheck, 'a function');
  demand(typeof lateSounds === 'boolean', 'set lateSounds', lateSounds, 'true or false');
  if (buttons !== undefined) {
    const distinct = Array.isArray(buttons) ? new Set(buttons.filter((name) => typeof name === 'string')).size : -1;
    const ok = distinct === buttons?.length && distinct <= MAX_BUTTONS;
    demand(ok, 'set the buttons of a rollback', buttons, `at most ${MAX_BUTTONS} different names`);
  }
  return new Session(world, { players, window, dt, buttons: buttons && [...buttons], checkEvery, onCheck, lateSounds });
}

type Settings = RollbackOptions & Required<Omit<RollbackOptions, 'buttons' | 'onCheck'>>;

class Session implements Rollback {
  step = 0;
  resimulating = false;
  resimulated = 0;
  /** The first step that ran on a wrong guess, or `step`. */
  #firstWrong = 0;
  #checked = 0;
  readonly #world: World;
  readonly #parts: Parts;
  readonly #settings: Settings;
  /** In a private field, which holds it boxed. Read from the settings, V8 would box it anew for each step. */
  readonly #dt: number;
  readonly #log: InputLog;
  readonly #sounds: SoundRequests;
  readonly #late: LateSounds | null;
  /** The step that is running, or the last that did. */
  #running = 0;
  readonly #buttons: ButtonMasks;
  readonly #masks: Int32Array;
  /** A ring of the moments before the steps that may have to run again. */
  readonly #snapshots: (Snapshot | undefined)[];
  readonly #hashes = new Map<number, string>();

  constructor(world: World, settings: Settings) {
    const { players, window, buttons } = settings;
    const parts = (this.#parts = partsOf(world));
    this.#world = world;
    this.#settings = settings;
    this.#dt = settings.dt;
    this.#log = new InputLog(players, window + MAX_LEAD + 2, buttons ? 0 : NO_EVENTS);
    this.#sounds = soundRequests(world);
    const late = (this.#late = settings.lateSounds ? new LateSounds(this.#sounds, window) : null);
    this.#sounds.listener =
      late &&
      ((sound) => {
        if (parts.stepper.activity === 'step') late.note(this.#running, this.resimulating, sound);
      });
    this.#masks = new Int32Array(players);
    this.#snapshots = Array.from({ length: window }, () => undefined);
    this.#buttons = parts.extension(ButtonMasks, () => new ButtonMasks(parts, queueOf(world)));
  }

  get confirmed(): number {
    return Math.min(this.#log.complete, this.step);
  }

  receive(player: number, step: number, input: PlayerInput): boolean {
    const log = this.#log;
    this.#parts.demandIdle('receive input');
    checkWhole(player, 0, this.#settings.players - 1, 'receive the input of a player');
    if (!Number.isSafeInteger(step) || step < 0) demand(false, 'receive input for a step', step, 'its number, from 0');
    this.#check(input);
    if (step > this.step + MAX_LEAD) return false;
    if (log.has(player, step)) return true;
    const own = typeof input === 'number' ? input : ownedBy(player, input);
    if (step < this.#firstWrong && own !== log.at(player, step)) this.#firstWrong = step;
    log.put(player, step, own);
    return true;
  }

  correct(): void {
    this.#parts.demandIdle('roll back');
    const { window, checkEvery, onCheck } = this.#settings;
    if (this.#firstWrong < this.step) {
      const { silent } = this.#sounds;
      this.#world.restore(this.#snapshots[this.#firstWrong % window]!);
      this.resimulating = this.#sounds.silent = true;
      try {
        for (let step = this.#firstWrong; step < this.step; step++) this.#run(step, step > this.#firstWrong);
        this.#late?.compare(this.#firstWrong);
        this.resimulated += this.step - this.#firstWrong;
        this.#firstWrong = this.step;
      } finally {
        this.resimulating = false;
        this.#sounds.silent = silent;
      }
    }
    while (onCheck && this.#checked + checkEvery <= Math.min(this.confirmed, this.#firstWrong)) {
      const steps = (this.#checked += checkEvery);
      const hash = this.#hashes.get(steps)!;
      this.#hashes.delete(steps);
      onCheck(steps, hash);
    }
  }

  advance(): boolean {
    this.correct();
    if (this.step - this.#log.complete >= this.#settings.window) return false;
    this.#late?.play();
    this.#run(this.step, true);
    this.#firstWrong = ++this.step;
    return true;
  }

  #run(step: number, needsSnapshot: boolean): void {
    const world = this.#world;
    const log = this.#log;
    const { players, window, buttons, checkEvery, onCheck } = this.#settings;
    const slot = step % window;
    if (needsSnapshot && step >= log.complete) this.#snapshots[slot] = world.snapshot(this.#snapshots[slot]);
    let events = NO_EVENTS;
    for (let player = 0; player < players; player++) {
      // The guess is that nothing changes.
      if (!log.has(player, step)) log.assume(player, step, buttons ? log.at(player, step - 1) : NO_EVENTS);
      const input = log.at(player, step);
      if (typeof input === 'number') this.#masks[player] = input;
      else if (input.length > 0) events = events.concat(input);
    }
    world.input.feed(events);
    if (buttons) this.#buttons.feed(buttons, this.#masks);
    this.#running = step;
    world.step(this.#dt);
    if (onCheck && (step + 1) % checkEvery === 0) this.#hashes.set(step + 1, world.hash());
  }

  #check(input: PlayerInput): void {
    const { buttons } = this.#settings;
    if (buttons) checkWhole(input, 0, (1 << buttons.length) - 1, 'receive a mask of buttons');
    else demand(Array.isArray(input), 'receive input', input, 'an array of input events');
  }
}

/** A peer cannot press another player's buttons. */
function ownedBy(player: number, events: readonly InputEvent[]): readonly InputEvent[] {
  return events.length === 0 ? NO_EVENTS : events.map((event) => checkedCopy({ ...event, player }));
}
