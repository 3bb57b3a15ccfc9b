/** Circles of radius 3 to 5 at one density, whatever their number. Each has about one neighbour. */
export function scatter(count: number) {
  let state = 1;
  const random = (): number => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const side = Math.sqrt(count) * 14;
  const column = (least: number, range: number) => Float32Array.from({ length: count }, () => least + random() * range);
  return {
    x: column(0, side),
    y: column(0, side),
    radius: column(3, 2),
    speedX: column(-60, 120),
    speedY: column(-60, 120),
  };
}

/** The circles turn round after this many steps, so that their density stays the same. */
export const TURN_STEPS = 32;
export const DT = 1 / 60;

export type Circles = ReturnType<typeof scatter>;

export function turn(x: Float32Array, y: Float32Array): void {
  for (let i = 0; i < x.length; i++) {
    x[i] = -x[i];
    y[i] = -y[i];
  }
}
