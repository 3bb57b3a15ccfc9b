import type { NumberArray, Routine } from '../../src/extend.ts';
import {
  abs,
  add,
  and,
  apply,
  atMost,
  divide,
  equal,
  integer,
  multiply,
  or,
  round,
  select,
  set,
  shiftLeft,
  shuffle,
  subtract,
} from './phrases.ts';

// Written by hand: a kernel gives each row a value, and can neither look sizes up nor pack what is in view.

const TURN = 2 * Math.PI;

type Arrays<Name extends string> = Readonly<Record<Name, NumberArray>>;

/** What the routine reads, all in one memory. */
export interface RecordSources {
  readonly sprite: Arrays<'width' | 'height' | 'anchorX' | 'anchorY' | 'flipX' | 'flipY' | 'tint' | 'alpha'>;
  readonly position: Arrays<'x' | 'y'>;
  readonly previous: Arrays<'x' | 'y' | 'angle' | 'step'>;
  readonly rotation: Arrays<'angle'>;
  readonly scale: Arrays<'x' | 'y'>;
  readonly opacity: Arrays<'alpha'>;
  readonly frames: Arrays<'places' | 'sizes'>;
  /** One bit for each id. */
  readonly sets: Arrays<'members' | 'turned' | 'scaled' | 'faded'>;
  /** One number each. `rest` is the part of the step that is still to come, and `end` gets the address after the last record. */
  readonly cells: Arrays<'rest' | 'left' | 'top' | 'right' | 'bottom' | 'end'>;
}

// Four ids are worked on at once. `$id` is the first of them, and `$at` its place in a column of 32-bit numbers.
const load = (column: NumberArray): string => `local.get $at  v128.load offset=${column.byteOffset}`;
const loadBytes = (column: NumberArray): string =>
  `local.get $id  v128.load32_zero offset=${column.byteOffset}  i16x8.extend_low_i8x16_u  i32x4.extend_low_i16x8_u`;
const loadCell = (cell: NumberArray): string => `i32.const 0  v128.load32_splat offset=${cell.byteOffset}`;
const loadWord = (words: NumberArray): string =>
  `local.get $word  i32.const 2  i32.shl  i32.load offset=${words.byteOffset}`;
const fourBits = (word: string): string => `local.get ${word}  local.get $id  i32.shr_u  i32.const 15  i32.and`;
const LANE_BITS = 'v128.const i32x4 1 2 4 8';
const lanesIn = (word: string): string => apply('i32x4.eq', and(`${fourBits(word)} i32x4.splat`, LANE_BITS), LANE_BITS);
const unlessAll = (mask: string, code: string): string =>
  `${mask} i32x4.bitmask  i32.const 15  i32.xor  if ${code} end`;

/** What `Pose.find` does. */
function place({ position, previous, rotation }: RecordSources): string {
  const between = (local: string, way: string): string =>
    set(local, subtract(local, and(multiply(way, '$rest'), '$isMoving')));
  const shortWay = subtract('$spare', multiply(round(multiply('$spare', 1 / TURN)), TURN));
  return `
    ${set('$isMoving', apply('i32x4.eq', load(previous.step), 'local.get $step i32x4.splat'))}
    ${set('$x', load(position.x))}  ${between('$x', subtract('$x', load(previous.x)))}
    ${set('$y', load(position.y))}  ${between('$y', subtract('$y', load(previous.y)))}
    ${set('$angle', 0)}
    ${fourBits('$turned')} if
      ${set('$angle', and(load(rotation.angle), lanesIn('$turned')))}
      ${set('$spare', subtract('$angle', load(previous.angle)))}
      ${between('$angle', shortWay)}
    end`;
}

/** A side of 0 is the frame's own, in proportion to the other side if that is given. */
function measure({ sprite, scale, frames }: RecordSources): string {
  const sizeOf = (lane: number): string =>
    `
    local.get $at  i32.load offset=${frames.places.byteOffset + lane * 4}  i32.const 1  i32.add  i32.const 3  i32.shl
    v128.load64_zero offset=${frames.sizes.byteOffset}`.trim();
  const [width, height] = [load(sprite.width), load(sprite.height)];
  const side = (given: string, other: string, own: string, ownOther: string): string =>
    select(equal(given, 0), select(equal(other, 0), own, divide(multiply(other, own), ownOther)), given);
  return `
    ${set('$low', shuffle(sizeOf(0), sizeOf(1), [0, 4, 1, 5]))}
    ${set('$high', shuffle(sizeOf(2), sizeOf(3), [0, 4, 1, 5]))}
    ${set('$width', shuffle('$low', '$high', [0, 1, 4, 5]))}
    ${set('$height', shuffle('$low', '$high', [2, 3, 6, 7]))}
    ${unlessAll(
      equal(or(width, height), 0),
      `${set('$spare', side(width, height, '$width', '$height'))}
       ${set('$height', side(height, width, '$height', '$width'))}
       ${set('$width', '$spare')}`,
    )}
    ${fourBits('$scaled')} if
      ${set('$width', select(lanesIn('$scaled'), multiply('$width', load(scale.x)), '$width'))}
      ${set('$height', select(lanesIn('$scaled'), multiply('$height', load(scale.y)), '$height'))}
    end`;
}

/** Moves the position from the anchor to the centre. The sine and cosine come from Taylor series for half the angle. */
function center({ sprite }: RecordSources): string {
  const series = (divisors: number[]): string | number =>
    divisors.reduceRight<string | number>((tail, by) => subtract(1, multiply(multiply('$spare', 1 / by), tail)), 1);
  return unlessAll(
    and(equal(load(sprite.anchorX), 0.5), equal(load(sprite.anchorY), 0.5)),
    `${set('$low', subtract(multiply('$angle', 0.5), multiply(round(multiply('$angle', 1 / TURN)), Math.PI)))}
     ${set('$spare', multiply('$low', '$low'))}
     ${set('$low', multiply('$low', series([6, 20, 42, 72, 110])))}
     ${set('$high', series([2, 12, 30, 56, 90]))}
     ${set('$cos', subtract(multiply('$high', '$high'), multiply('$low', '$low')))}
     ${set('$sin', multiply(add('$low', '$low'), '$high'))}
     ${set('$low', multiply(subtract(0.5, load(sprite.anchorX)), '$width'))}
     ${set('$high', multiply(subtract(0.5, load(sprite.anchorY)), '$height'))}
     ${set('$x', add('$x', subtract(multiply('$low', '$cos'), multiply('$high', '$sin'))))}
     ${set('$y', add('$y', add(multiply('$low', '$sin'), multiply('$high', '$cos'))))}`,
  );
}

/** Gives `$shown` a bit for each member that has a frame and may be in view. NaN is not in view. */
function cull({ frames }: RecordSources): string {
  const within = (value: string, low: string, high: string): string =>
    and(atMost(low, add(value, '$spare')), atMost(subtract(value, '$spare'), high));
  const hasFrame = apply('i32x4.lt_s', integer(-1), '$frame');
  return `
    ${set('$frame', load(frames.places))}
    ${set('$spare', multiply(add(abs('$width'), abs('$height')), 0.5))}
    ${and(hasFrame, and(within('$x', '$left', '$right'), within('$y', '$top', '$bottom')))}
    i32x4.bitmask  ${fourBits('$members')}  i32.and  local.set $shown`;
}

function paint({ sprite, opacity }: RecordSources): string {
  const clamped = apply('f32x4.pmin', apply('f32x4.pmax', '$spare', 0), 1);
  const alphaByte = apply('i32x4.trunc_sat_f32x4_s', add(multiply(clamped, 255), 0.5));
  return `
    ${set('$spare', load(sprite.alpha))}
    ${fourBits('$faded')} if
      ${set('$spare', select(lanesIn('$faded'), multiply('$spare', load(opacity.alpha)), '$spare'))}
    end
    ${set('$color', or(and(load(sprite.tint), integer(0xffffff)), shiftLeft(alphaByte, 24)))}
    ${set('$flips', or(loadBytes(sprite.flipX), shiftLeft(loadBytes(sprite.flipY), 1)))}`;
}

/** Turns lanes into records. Each is written, but only one that is shown moves `$out` on. */
function store(): string {
  const half = (lane: number, [a, b, c, d]: string[]): string => {
    const pairs = lane < 2 ? [0, 4, 1, 5] : [2, 6, 3, 7];
    return shuffle(shuffle(a, b, pairs), shuffle(c, d, pairs), lane % 2 === 0 ? [0, 1, 4, 5] : [2, 3, 6, 7]);
  };
  const record = (lane: number): string => `
    local.get $out  ${half(lane, ['$x', '$y', '$width', '$height'])}  v128.store offset=0
    local.get $out  ${half(lane, ['$angle', '$frame', '$color', '$flips'])}  v128.store offset=16
    local.get $shown  i32.const ${5 - lane}  i32.shl  i32.const 32  i32.and  local.get $out  i32.add  local.set $out`;
  return [0, 1, 2, 3].map(record).join('\n');
}

/** Writes a record of a `SpriteRun`, from the address `$out` on, for each member in view. `$step` is `Pose.step`. */
export function recordRoutine(sources: RecordSources): Routine {
  const sets = ['members', 'turned', 'scaled', 'faded'] as const;
  const cells = ['rest', 'left', 'top', 'right', 'bottom'] as const;
  const fields = ['$x', '$y', '$width', '$height', '$angle', '$frame', '$color', '$flips'];
  return {
    parameters: ['$out', '$wordCount', '$step'],
    integers: ['$word', '$id', '$at', '$shown', ...sets.map((name) => `$${name}`)],
    vectors: [...fields, '$isMoving', '$sin', '$cos', '$low', '$high', '$spare', ...cells.map((name) => `$${name}`)],
    code: `
      ${cells.map((name) => set(`$${name}`, loadCell(sources.cells[name]))).join('\n')}
      loop $words
        ${loadWord(sources.sets.members)} if
          ${sets.map((name) => set(`$${name}`, loadWord(sources.sets[name]))).join('\n')}
          local.get $word  i32.const 5  i32.shl  local.set $id
          loop $fours
            ${fourBits('$members')} if
              local.get $id  i32.const 2  i32.shl  local.set $at
              ${place(sources)}  ${measure(sources)}  ${center(sources)}  ${cull(sources)}
              local.get $shown  if  ${paint(sources)}  ${store()}  end
            end
            local.get $id  i32.const 4  i32.add  local.tee $id  i32.const 31  i32.and  br_if $fours
          end
        end
        local.get $wordCount  local.get $word  i32.const 1  i32.add  local.tee $word  i32.gt_u  br_if $words
      end
      i32.const 0  local.get $out  i32x4.splat  v128.store32_lane offset=${sources.cells.end.byteOffset} 0`,
  };
}
