import { isRecord } from '../checks/definitions.ts';
import { MAX_CAPACITY } from '../checks/limits.ts';
import { FIRST_VERSION, isVersion } from '../checks/version.ts';
import type { InputEvent } from '../ecs/input.ts';
import { LATER } from '../ecs/schedule/last-step.ts';
import { checkedCopy } from '../host/input/check-event.ts';
import { badFile, type ByteReader } from '../state/saves/byte-reader.ts';
import { unseal } from '../state/saves/envelope.ts';
import { isPlainData } from '../state/saves/json.ts';

/** The flags of a step: what follows them. */
export const NEW_DT = 1;
export const HAS_EVENTS = 2;
export const HAS_HASH = 4;

/** The version of the engine stands among the options, where the first release passes over it. */
export const ENGINE_KEY = `${LATER}engine`;

export interface ReplayHead {
  readonly engine: string;
  readonly scene: string;
  readonly options: Readonly<Record<string, unknown>>;
  readonly seed: number;
  readonly capacity: number;
  /** Null if it starts from the scene as made. */
  readonly save: Uint8Array | null;
  readonly startHash: string;
  readonly steps: number;
}

/** Reads a replay one step at a time, so that a long one needs no memory beyond its bytes. */
export class ReplayReader {
  readonly head: ReplayHead;
  /** Of the step that was read last. */
  dt = NaN;
  events: readonly InputEvent[] = [];
  hash: string | null = null;
  position = 0;
  readonly #reader: ByteReader;

  constructor(bytes: Uint8Array) {
    const reader: ByteReader = (this.#reader = unseal('replay', bytes));
    const scene = reader.text();
    const written = reader.json();
    const seed = reader.float();
    const capacity = reader.whole();
    reader.expect(isRecord(written) && isPlainData(written), 'its options are no object');
    const { [ENGINE_KEY]: engine = FIRST_VERSION, ...options } = written;
    reader.expect(isVersion(engine), 'its version is malformed');
    reader.expect(Number.isSafeInteger(seed), 'its seed is no whole number');
    reader.expect(capacity >= 1 && capacity <= MAX_CAPACITY, 'its capacity is out of range');
    const save = reader.bytes(reader.whole());
    const startHash = this.#readHash();
    this.head = {
      engine,
      scene,
      options,
      seed,
      capacity,
      save: save.length > 0 ? save : null,
      startHash,
      steps: reader.count(),
    };
  }

  /** False at the end. */
  next(): boolean {
    const reader: ByteReader = this.#reader;
    if (this.position === this.head.steps) {
      reader.expect(reader.left === 0, 'something follows its last step');
      return false;
    }
    const flags = reader.byte();
    reader.expect(flags < 2 * HAS_HASH, 'a flag is unknown');
    if (flags & NEW_DT) this.dt = reader.float();
    reader.expect(this.dt >= 0 && this.dt < Infinity, 'a step has no length');
    this.events = flags & HAS_EVENTS ? this.#readEvents() : [];
    this.hash = flags & HAS_HASH ? this.#readHash() : null;
    this.position++;
    return true;
  }

  #readHash(): string {
    return Array.from(this.#reader.bytes(8), (byte) => byte.toString(16).padStart(2, '0')).join('');
  }

  #readEvents(): InputEvent[] {
    const reader: ByteReader = this.#reader;
    const events = reader.json();
    reader.expect(Array.isArray(events), 'the input of a step is no list');
    try {
      return events.map(checkedCopy);
    } catch {
      throw badFile('replay', 'it is damaged (an input event is malformed)');
    }
  }
}
