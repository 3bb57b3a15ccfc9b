import type { Links } from './links.ts';
import type { Mover } from './mover.ts';
import { END_X, END_Y, SOLID, START_X, START_Y, STRIDE } from './shapes.ts';

/** Pushing a body off another lifts it for nothing. Where a heap has gained energy so, this takes it out of its speed. */
export class EnergyCheck {
  private readonly mover: Mover;
  private readonly links: Links;
  /** By id: its energy before the pushes, until it is counted. */
  private readonly before: Float64Array;
  private readonly isOpen: Uint8Array;
  private readonly heap: Int32Array;
  private energy = 0.5;

  constructor(mover: Mover, links: Links) {
    const rows = mover.shapes.roles.length;
    this.mover = mover;
    this.links = links;
    this.before = new Float64Array(rows);
    this.isOpen = new Uint8Array(rows);
    this.heap = new Int32Array(rows);
  }

  /** Call it before a body's first push in a step. */
  open(id: number): void {
    if ((this.mover.shapes.roles[id] & SOLID) === 0) return;
    this.measure(id);
    this.before[id] = this.energy;
    this.isOpen[id] = 1;
  }

  /** The floor's push is slow to reach the top of a deep heap. A body in there keeps no speed that it could not use. */
  settle(id: number): void {
    const { bodies, shapes, dt, carriers } = this.mover;
    const { velocityX, velocityY, bounce } = bodies;
    const x = (shapes.data[id * STRIDE + END_X] - shapes.data[id * STRIDE + START_X]) / dt;
    const y = (shapes.data[id * STRIDE + END_Y] - shapes.data[id * STRIDE + START_Y]) / dt;
    const squared = velocityX[id] * velocityX[id] + velocityY[id] * velocityY[id];
    if (bounce[id] === 1 || carriers[id] !== 0 || !(squared > 0)) return;
    const used = Math.min(Math.max((x * velocityX[id] + y * velocityY[id]) / squared, 0), 1);
    velocityX[id] *= used;
    velocityY[id] *= used;
  }

  /** Checks the heap that a body is in, unless that is done. */
  close(first: number): void {
    const { mover, links, heap, isOpen } = this;
    const { mass, velocityX, velocityY, gravityScale } = mover.bodies;
    if (isOpen[first] === 0) return;
    isOpen[(heap[0] = first)] = 0;
    let count = 1;
    let gain = 0;
    // At `scale` times their speeds, they would have `motion × scale² + fall × scale`, and a constant.
    let motion = 0;
    let fall = 0;
    for (let i = 0; i < count; i++) {
      const id = heap[i];
      this.measure(id);
      gain += this.energy - this.before[id];
      motion += (mass[id] * (velocityX[id] * velocityX[id] + velocityY[id] * velocityY[id])) / 2;
      fall += (mass[id] * gravityScale[id] * (velocityX[id] * mover.pullX + velocityY[id] * mover.pullY)) / 2;
      for (let end = links.first[id]; end !== 0; end = links.next[end]) {
        const other = links.bodies[end ^ 1];
        if (isOpen[other]) isOpen[(heap[count++] = other)] = 0;
      }
    }
    if (!(gain > motion * 1e-5 && motion > 0)) return;
    const root = Math.sqrt(Math.max(fall * fall + 4 * motion * (motion + fall - gain), 0));
    const scale = Math.min(Math.max((root - fall) / (2 * motion), 0), 1);
    for (let i = 0; i < count; i++) {
      velocityX[heap[i]] *= scale;
      velocityY[heap[i]] *= scale;
    }
  }

  /** A velocity is that of the middle of the step, so half of the step's pull is yet to come. Free flight keeps this sum. */
  private measure(id: number): void {
    const { bodies, shapes, dt } = this.mover;
    const pullX = this.mover.pullX * bodies.gravityScale[id];
    const pullY = this.mover.pullY * bodies.gravityScale[id];
    const x = bodies.velocityX[id] + pullX / 2;
    const y = bodies.velocityY[id] + pullY / 2;
    const drop = (pullX * shapes.data[id * STRIDE + END_X] + pullY * shapes.data[id * STRIDE + END_Y]) / dt;
    this.energy = bodies.mass[id] * ((x * x + y * y) / 2 - drop);
  }
}
