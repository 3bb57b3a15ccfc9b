import type * as Rapier from '@dimforge/rapier2d-deterministic-compat';
import type { Recollection } from '../../src/extend.ts';
import { digestOf } from './digest.ts';
import type { RigidEngine } from './engine.ts';
import { BodyLink, JointLink, Piece, readLinks, writeLinks } from './links.ts';

/** Changes with the layout of what `keep` gives. */
const FORMAT = 1;
/** The words before the links: the tag, how many numbers they are, and the bytes of Rapier's snapshot. */
const HEAD = 4;

/**
 * Rapier's world, and its links to the entities. Only a step changes it. The components are the truth: whatever it
 * cannot take back from a save it forgets, and the next step builds that again.
 */
export class Solver implements Recollection<Int32Array> {
  readonly rapier: typeof Rapier;
  /** Pixels in a metre. */
  readonly scale: number;
  readonly events: Rapier.EventQueue;
  world: Rapier.World;
  /** In ascending id. */
  bodies: BodyLink[] = [];
  joints: JointLink[] = [];
  readonly bodyById: (BodyLink | undefined)[] = [];
  /** By handle. */
  readonly pieces = new Map<number, Piece>();
  /** Whether it has seen no step. */
  isBlank = true;
  /** Whether a piece has come or gone, or a fixed one has moved, since the last step. */
  isRearranged = false;
  private readonly tag: number;
  private readonly rows: number;
  /** The present state, if it has been kept or put since the last step. */
  private kept: Int32Array | undefined;
  /** Whether `kept` has yet to be unpacked. A timeline restores far more often than it steps. */
  private isBehind = false;

  constructor({ library, version }: RigidEngine, scale: number, rows: number) {
    this.rapier = library as typeof Rapier;
    this.scale = scale;
    this.rows = rows;
    this.tag = digestOf([FORMAT, scale, ...Array.from(version, (letter) => letter.charCodeAt(0))]);
    this.events = new this.rapier.EventQueue(true);
    this.world = new this.rapier.World({ x: 0, y: 0 });
  }

  keep(): Int32Array | undefined {
    if (this.kept !== undefined || this.isBehind || this.isBlank) return this.kept;
    const numbers: number[] = [];
    writeLinks(numbers, BodyLink.KEPT, this.bodies);
    writeLinks(
      numbers,
      Piece.KEPT,
      this.bodies.flatMap(({ pieces }) => pieces),
    );
    writeLinks(numbers, JointLink.KEPT, this.joints);
    const bytes = this.world.takeSnapshot();
    const words = new Int32Array(HEAD + numbers.length * 2 + Math.ceil(bytes.length / 4));
    words.set([this.tag, numbers.length, bytes.length]);
    new Float64Array(words.buffer, HEAD * 4, numbers.length).set(numbers);
    new Uint8Array(words.buffer, HEAD * 4 + numbers.length * 8).set(bytes);
    return (this.kept = words);
  }

  put(kept: Int32Array | undefined): void {
    this.isBehind ||= kept === undefined || kept !== this.kept;
    this.kept = kept;
  }

  /** Call it before reading anything. */
  catchUp(): void {
    if (!this.isBehind) return;
    this.isBehind = false;
    try {
      if (this.kept?.[0] === this.tag) return this.unpack(this.kept);
    } catch {
      // The components will do.
    }
    this.replace(new this.rapier.World({ x: 0, y: 0 }));
  }

  /** Call it before changing anything. */
  open(): void {
    this.catchUp();
    this.kept = undefined;
  }

  /**
   * Rapier sweeps fast bodies against a list of the fixed colliders, which it renews only if a body is fast in the very step
   * of a change. A stale list makes it panic, lets bodies through new walls, and is in no snapshot.
   */
  renewSweeps(): void {
    if (!this.isRearranged) return;
    this.isRearranged = false;
    this.world.ccdSolver.free();
    this.world.ccdSolver = new this.rapier.CCDSolver();
  }

  free(): void {
    this.world.free();
    this.events.free();
  }

  private replace(world: Rapier.World): void {
    this.world.free();
    this.world = world;
    this.bodies = [];
    this.joints = [];
    this.bodyById.length = 0;
    this.pieces.clear();
    this.isBlank = true;
  }

  private unpack(words: Int32Array): void {
    const [, count, byteLength] = words;
    const numbers = new Float64Array(words.slice(HEAD, HEAD + count * 2).buffer);
    const bytes = new Uint8Array(words.buffer, words.byteOffset + HEAD * 4 + count * 8, byteLength);
    // `World.restoreSnapshot` would leave two objects to the garbage collector.
    const raw = this.world.serializationPipeline.raw.deserializeAll(bytes);
    if (raw === undefined) throw new RangeError('unreadable snapshot');
    this.replace(this.rapier.World.fromRaw(raw));
    raw.free();

    let at = 0;
    const next = (): number => {
      if (at === numbers.length) throw new RangeError('too few numbers');
      return numbers[at++];
    };
    const { bodies, colliders, impulseJoints } = this.world;
    this.bodies = readLinks(next, BodyLink, bodies);
    for (const link of this.bodies) {
      if (!(link.id < this.rows)) throw new RangeError('no such id');
      this.bodyById[link.id] = link;
    }
    for (const piece of readLinks(next, Piece, colliders)) {
      this.bodyById[piece.body]!.pieces.push(piece);
      this.pieces.set(piece.object.handle, piece);
    }
    this.joints = readLinks(next, JointLink, impulseJoints);
    this.isBlank = false;
  }
}
