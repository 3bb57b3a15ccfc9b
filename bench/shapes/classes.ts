// Fields are declared only to the compiler: a real class field starts as undefined, which makes V8 store it more slowly.

export abstract class Shape {
  abstract area(): number;
}

export class CircleShape extends Shape {
  declare readonly radius: number;
  constructor(radius: number) {
    super();
    this.radius = radius;
  }
  area(): number {
    return Math.PI * this.radius * this.radius;
  }
}

/** Also serves squares. That leaves four classes, the most for which V8 still inlines a virtual call. */
export class RectangleShape extends Shape {
  declare readonly width: number;
  declare readonly height: number;
  constructor(width: number, height: number) {
    super();
    this.width = width;
    this.height = height;
  }
  area(): number {
    return this.width * this.height;
  }
}

export class HexagonShape extends Shape {
  declare readonly side: number;
  constructor(side: number) {
    super();
    this.side = side;
  }
  area(): number {
    return 2.598076211353316 * this.side * this.side;
  }
}

/** Measures itself once, as the engine does. */
export class PolygonShape extends Shape {
  declare readonly points: readonly number[];
  declare readonly measured: number;
  constructor(points: readonly number[]) {
    super();
    let twice = 0;
    for (let i = 0, previous = points.length - 2; i < points.length; previous = i, i += 2) {
      twice += points[previous] * points[i + 1] - points[i] * points[previous + 1];
    }
    this.points = points;
    this.measured = Math.abs(twice) / 2;
  }
  area(): number {
    return this.measured;
  }
}
