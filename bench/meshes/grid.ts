import { createDice } from '../shapes/dice.ts';

export interface Builder {
  vertex(x: number, y: number, heat: number): void;
  /** `x, y` is a point inside the face. */
  face(corners: number[], interpolates: boolean, x: number, y: number): void;
}

/** A grid with uneven vertices, whose squares are at random a quad or two triangles: about as many of each. */
export function buildGrid(count: number, smoothShare: number, builder: Builder): void {
  const roll = createDice();
  const side = Math.ceil(Math.sqrt(count * 0.76)) + 1;
  for (let i = 0; i < side * side; i++) {
    const x = (i % side) + (roll() - 0.5) / 4;
    const y = Math.floor(i / side) + (roll() - 0.5) / 4;
    builder.vertex(Math.fround(x), Math.fround(y), Math.fround(roll()));
  }
  let left = count;
  for (let a = 0; left > 0; a++) {
    const [x, y] = [a % side, Math.floor(a / side)];
    if (x === side - 1) continue;
    if (left > 1 && roll() < 1 / 3) {
      builder.face([a, a + 1, a + side], roll() < smoothShare, x + 0.25, y + 0.25);
      builder.face([a + 1, a + side + 1, a + side], roll() < smoothShare, x + 0.75, y + 0.75);
      left -= 2;
    } else {
      builder.face([a, a + 1, a + side + 1, a + side], roll() < smoothShare, x + 0.25, y + 0.5);
      left -= 1;
    }
  }
}
