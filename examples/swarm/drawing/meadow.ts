import { defineSystem, lerp, states, visibleBounds } from 'able-ecs';
import { Flow, Night, Storm } from '../components.ts';

const MIDNIGHT = 0x080a1c;
const DAWN = 0x3a2447;
/** One speck lies somewhere in each square of this side. */
const PATCH = 110;
const SHADES = 256;
const GLOW = { width: 520, height: 520, color: 0xffc861, layer: -1 };

/** Not a literal: V8 boxes the numbers of a plain object once another with the same keys holds objects. */
class Area {
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
}

function blend(from: number, to: number, share: number): number {
  const channel = (shift: number): number => lerp((from >> shift) & 255, (to >> shift) & 255, share) << shift;
  return channel(16) | channel(8) | channel(0);
}

/** Draws the ground: specks that show the hero's motion, its pool of light, and the first colour of dawn. */
export const drawMeadow = defineSystem('drawMeadow', (world) => {
  const list = world.drawList;
  const storm = world.resource(Storm);
  const night = world.resource(Night);
  const flow = states(world, Flow);
  const shades = Array.from({ length: SHADES + 1 }, (_, shade) => blend(MIDNIGHT, DAWN, shade / SHADES));
  const visible = new Area();

  function drawSpeck(column: number, row: number): void {
    const noise = Math.imul(Math.imul(column, 0x9e3779b1) ^ Math.imul(row, 0x85ebca6b), 0xc2b2ae35) >>> 8;
    const item = list.rectangle();
    list.x[item] = column * PATCH + (noise % PATCH);
    list.y[item] = row * PATCH + ((noise >> 8) % PATCH);
    list.width[item] = list.height[item] = 3 + (noise >> 22);
    list.radius[item] = 3;
    list.color[item] = 0x333c75;
    list.layer[item] = -2;
  }

  return () => {
    const share = flow.current === 'title' ? 0 : Math.min(1, night.elapsed / night.length);
    list.background = shades[(share * share * share * SHADES) | 0];
    const { left, top, right, bottom } = visibleBounds(list.view, visible);
    for (let row = Math.floor(top / PATCH); row * PATCH < bottom; row++) {
      for (let column = Math.floor(left / PATCH); column * PATCH < right; column++) drawSpeck(column, row);
    }
    if (flow.current === 'lost') return;
    const glow = list.sprite('glow', 0, 0, GLOW);
    list.x[glow] = storm.preyX;
    list.y[glow] = storm.preyY;
    list.alpha[glow] = 0.4;
  };
});
