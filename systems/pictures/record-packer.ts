import { Opacity, PreviousPose, Sprite } from '../../components/pictures.ts';
import { Position, Rotation, Scale } from '../../components/transforms.ts';
import { membersOf, memoryOf } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import type { Pose } from './pose.ts';
import { recordRoutine } from './record-routine.ts';
import type { RunFrames } from './run-frames.ts';

export const RECORD_BYTES = 32;

/** Fills the records of a run from the members in view, and gives their number. */
type PackRecords = (records: Int32Array, wordCount: number) => number;

/** Compiles the routine for one world, which must have a WebAssembly memory. */
export function bindRecordPacker(world: World, pose: Pose, members: Int32Array, frames: RunFrames): PackRecords {
  const memory = memoryOf(world);
  const [rest, left, top, right, bottom] = Array.from({ length: 5 }, () => memory.allocate(Float32Array, 1));
  const end = memory.allocate(Int32Array, 1);
  // The world keeps these sets where WebAssembly cannot see them.
  const originals = [Rotation, Scale, Opacity].map((component) => membersOf(world, component).active);
  const copies = originals.map(({ length }) => memory.allocate(Int32Array, length));
  const [turned, scaled, faded] = copies;
  const routine = recordRoutine({
    sprite: world.store(Sprite),
    position: world.store(Position),
    previous: world.store(PreviousPose),
    rotation: world.store(Rotation),
    scale: world.store(Scale),
    opacity: world.store(Opacity),
    frames,
    sets: { members, turned, scaled, faded },
    cells: { rest, left, top, right, bottom, end },
  });
  const run = memory.compile(routine);

  return (records, wordCount) => {
    for (let i = 0; i < copies.length; i++) copies[i].set(originals[i]);
    rest[0] = 1 - pose.alpha;
    left[0] = pose.bounds.left;
    top[0] = pose.bounds.top;
    right[0] = pose.bounds.right;
    bottom[0] = pose.bounds.bottom;
    run(records.byteOffset, wordCount, pose.step);
    return ((end[0] - records.byteOffset) >>> 0) / RECORD_BYTES;
  };
}
