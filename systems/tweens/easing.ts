import { cos, exp } from '../../src/index.ts';

/** Makes the curve overshoot by a tenth. */
const BACK = 1.70158;

// A curve changes the one number in a cell, because a fraction passed to a function chosen at run time would be boxed.
type Curve = (cell: Float64Array) => void;

const grow: Curve = (cell) => {
  cell[0] = exp(10 * Math.LN2 * (cell[0] - 1));
};

const CURVE_AT_START: readonly Curve[] = [
  (cell) => void (cell[0] *= cell[0]),
  (cell) => void (cell[0] *= cell[0] * cell[0]),
  (cell) => void (cell[0] *= cell[0] * cell[0] * cell[0]),
  (cell) => void (cell[0] = 1 - cos((cell[0] * Math.PI) / 2)),
  grow,
  (cell) => void (cell[0] = 1 - Math.sqrt(1 - cell[0] * cell[0])),
  (cell) => void (cell[0] *= cell[0] * ((BACK + 1) * cell[0] - BACK)),
  (cell) => {
    const swing = cos(((1 - cell[0]) * 2 * Math.PI) / 0.3);
    grow(cell);
    cell[0] *= swing;
  },
  (cell) => {
    // Parabolas of one steepness, each half as wide as the one before.
    const time = (1 - cell[0]) * 2.75;
    const middle = time < 1 ? 0 : time < 2 ? 1.5 : time < 2.5 ? 2.25 : 2.625;
    const reach = time < 1 ? 1 : time < 2 ? 0.5 : time < 2.5 ? 0.25 : 0.125;
    cell[0] = reach * reach - (time - middle) * (time - middle);
  },
];

/** Eases `cell[0]`, from 0 to 1, by the easing at that index of `EASINGS`. 0 and 1 stay exact. */
export function easeInPlace(easing: number, cell: Float64Array): void {
  const share = cell[0];
  if (easing === 0 || share <= 0 || share >= 1) return;
  const end = (easing - 1) % 3;
  const isMirrored = end === 1 || (end === 2 && share > 0.5);
  const stretch = end === 2 ? 2 : 1;
  cell[0] = (isMirrored ? 1 - share : share) * stretch;
  CURVE_AT_START[(easing - 1 - end) / 3](cell);
  cell[0] = isMirrored ? 1 - cell[0] / stretch : cell[0] / stretch;
}
