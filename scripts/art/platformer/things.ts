import { Canvas, INK } from './canvas.ts';
import { TILE } from './terrain.ts';

const GOLD = 0xffd84a;
const WHITE = 0xffffff;
const RED = 0xf0435a;

export function coin(radius: number): Canvas {
  return new Canvas(TILE)
    .oval(8, 8, radius, 5, 0xe8961e)
    .oval(7.6, 7.5, radius - 0.6, 4.2, GOLD)
    .box(7, 6, 1, 4, 0xfffbd0)
    .outline(0x8a4a1c);
}

export function slime(squash: number): Canvas {
  const body = new Canvas(TILE).oval(8, 13, 6 + squash, 8 - squash * 2, 0xb455e0).box(4, 8 + squash, 2, 1, 0xf0c4ff);
  for (const x of [7, 11]) body.box(x, 9 + squash, 2, 3, WHITE).box(x + 1, 10 + squash, 1, 2, INK);
  return new Canvas(TILE).stamp(new Canvas(TILE, 15).stamp(body, 0, 0), 0, 0).outline();
}

export function bee(wing: number): Canvas {
  return new Canvas(TILE)
    .oval(7, 4 + wing, 3, 3 - wing, 0xeafcff)
    .oval(8.5, 10, 5.5, 4, GOLD)
    .box(5, 7, 2, 6, INK)
    .box(8, 6, 2, 8, INK)
    .box(12, 8, 1, 2, INK)
    .box(1, 10, 2, 1, WHITE)
    .outline();
}

export function spikes(): Canvas {
  return new Canvas(TILE)
    .paint((x, y) => (Math.abs((x % 8) - 3.5) * 2.4 < y - 6 ? (x % 8 < 4 ? 0xf2f5ff : 0x9aa6c9) : undefined))
    .outline();
}

export function toadstool(): Canvas {
  const cap = new Canvas(TILE, 11)
    .oval(8, 10, 7, 6, RED)
    .box(4, 7, 2, 2, WHITE)
    .box(8, 5, 2, 2, WHITE)
    .box(11, 8, 2, 2, WHITE);
  return new Canvas(TILE).box(6, 11, 4, 5, 0xfff1d6).stamp(cap, 0, 0).outline();
}

export function lantern(): Canvas {
  return new Canvas(TILE)
    .box(7, 8, 2, 8, 0x7d4a35)
    .box(5, 3, 6, 5, GOLD)
    .box(7, 4, 2, 3, WHITE)
    .box(4, 2, 8, 1, 0x7d4a35)
    .box(7, 1, 2, 1, 0x7d4a35)
    .outline();
}

export function flag(moment: number): Canvas {
  const ripple = (x: number): number => Math.round(Math.sin(x / 2 - (moment * Math.PI) / 2) * Math.min(1, (x - 4) / 4));
  return new Canvas(TILE, 2 * TILE)
    .paint((x, y) => (x > 3 && x < 15 && Math.abs(y - 9 - ripple(x)) < (16 - x) / 2.4 ? RED : undefined))
    .box(2, 3, 2, 29, 0xfff1d6)
    .box(2, 1, 2, 2, GOLD)
    .outline();
}

export function heart(): Canvas {
  return new Canvas(TILE)
    .oval(5.5, 6, 2.8, 2.8, RED)
    .oval(10.5, 6, 2.8, 2.8, RED)
    .paint((x, y) => (y >= 6 && Math.abs(x - 7.5) < 12.5 - y && x > 2 && x < 13 ? RED : undefined))
    .box(4, 5, 2, 1, WHITE)
    .outline();
}
