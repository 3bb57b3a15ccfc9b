import { checkOptions, checkWhole, demand } from '../checks/definitions.ts';
import { AbleError } from '../checks/errors.ts';
import { ENGINE_VERSION } from '../checks/version.ts';
import type { Input } from '../ecs/input.ts';
import { type Parts, partsOf } from '../ecs/parts.ts';
import type { World } from '../ecs/world.ts';
import { hashWorld } from '../state/hash.ts';
import { ByteWriter } from '../state/saves/byte-writer.ts';
import { seal } from '../state/saves/envelope.ts';
import { isPlainData, toJson } from '../state/saves/json.ts';
import { writeSave } from '../state/saves/save-world.ts';
import { ENGINE_KEY, HAS_EVENTS, HAS_HASH, NEW_DT } from './read-replay.ts';

/** The second argument of `recordReplay`. */
export interface RecordOptions {
  /** Hashes every so many steps: 1 by default, which finds the very step that differs. More costs less. */
  readonly hashEvery?: number;
  /** Whether to start with a save of the world. By default, only if it has been stepped, restored or loaded. */
  readonly fromSave?: boolean;
}

/** A replay in the making. A restore or a load starts it afresh, from a save of that moment. */
export interface Recording {
  /** The number of steps that it holds. */
  readonly steps: number;
  /** True after `stop`. It also ends by itself before a step that undoes or redoes what came before its save. */
  readonly stopped: boolean;
  /** The replay so far, as a file. Recording goes on. */
  bytes(): Uint8Array<ArrayBuffer>;
  /** Ends it. `bytes` still works. */
  stop(): void;
}

/** Records the input and the hash of each step from now on. The world must come from `scene.createWorld`. */
export function recordReplay(world: World, options: RecordOptions = {}): Recording {
  const parts = partsOf(world);
  checkOptions(options, ['hashEvery', 'fromSave'], 'record a replay');
  const { hashEvery = 1, fromSave = parts.restores > 0 || !Number.isNaN(parts.stepper.realDt) } = options;
  checkWhole(hashEvery, 1, 1_000_000, 'set hashEvery');
  demand(typeof fromSave === 'boolean', 'set fromSave', fromSave, 'true or false');
  parts.demandIdle('start a recording');
  parts.settle();
  return new Recorder(parts, world.input, describeStart(parts), hashEvery, fromSave);
}

function describeStart({ origin, options }: Parts): Uint8Array {
  if (origin === null) {
    const message =
      'Cannot record this world: a replay names its scene, and it has none. Make it with scene.createWorld.';
    throw new AbleError('BAD_ARGUMENT', message);
  }
  demand(isPlainData(origin.options), `record ${origin.scene}`, origin.options, 'it only options that JSON can hold');
  const writer = new ByteWriter();
  writer.text(origin.scene);
  writer.text(toJson({ ...origin.options, [ENGINE_KEY]: ENGINE_VERSION }));
  writer.float(options.seed);
  writer.whole(options.capacity);
  return writer.written;
}

function writeHash(writer: ByteWriter, parts: Parts): void {
  const hash = hashWorld(parts);
  for (let i = 0; i < hash.length; i += 2) writer.byte(parseInt(hash.slice(i, i + 2), 16));
}

class Recorder implements Recording {
  steps = 0;
  stopped = false;
  readonly #parts: Parts;
  readonly #input: Input;
  readonly #scene: Uint8Array;
  readonly #hashEvery: number;
  readonly #start = new ByteWriter();
  readonly #body = new ByteWriter();
  #dt = NaN;
  #restores = 0;
  /** Each tells whether a step has drawn on something that the starting save lacks. */
  #overreaches: (() => boolean)[] = [];
  readonly #stops: (() => void)[];

  constructor(parts: Parts, input: Input, scene: Uint8Array, hashEvery: number, fromSave: boolean) {
    this.#parts = parts;
    this.#input = input;
    this.#scene = scene;
    this.#hashEvery = hashEvery;
    this.#begin(fromSave);
    const { hooks } = parts.stepper;
    this.#stops = [hooks.on('begin', this.#followRestores), hooks.on('done', this.#addStep)];
  }

  bytes(): Uint8Array<ArrayBuffer> {
    const count = new ByteWriter();
    count.whole(this.steps);
    return seal('replay', this.#scene, this.#start.written, count.written, this.#body.written);
  }

  stop(): void {
    if (this.#stops.length > 0) this.#parts.demandIdle('stop a recording');
    this.stopped = true;
    for (const stop of this.#stops.splice(0)) stop();
  }

  #begin(fromSave: boolean): void {
    const save = fromSave ? writeSave(this.#parts) : new Uint8Array(0);
    this.steps = this.#start.length = this.#body.length = 0;
    this.#dt = NaN;
    this.#restores = this.#parts.restores;
    this.#overreaches = fromSave ? this.#parts.recollections.flatMap((one) => one.watch?.() ?? []) : [];
    this.#start.whole(save.length);
    this.#start.array(save);
    writeHash(this.#start, this.#parts);
  }

  readonly #followRestores = (): void => {
    if (!this.stopped && this.#restores !== this.#parts.restores) this.#begin(true);
  };

  readonly #addStep = (): void => {
    for (let i = 0; i < this.#overreaches.length; i++) this.stopped ||= this.#overreaches[i]();
    if (this.stopped) return;
    const body = this.#body;
    const input = this.#input;
    const dt = this.#parts.stepper.realDt;
    const hashes = ++this.steps % this.#hashEvery === 0;
    body.byte((dt === this.#dt ? 0 : NEW_DT) | (input.events.length > 0 ? HAS_EVENTS : 0) | (hashes ? HAS_HASH : 0));
    if (dt !== this.#dt) body.float((this.#dt = dt));
    if (input.events.length > 0) body.text(JSON.stringify(input.events));
    if (hashes) writeHash(body, this.#parts);
  };
}
