import { defineSystem, Face } from 'able-ecs';
import { standUpright } from '../sandbox/small-screen.ts';
import { AREA, Probe, Vertices } from './components.ts';
import { createPalette } from './palette.ts';

const FONT = 'Figtree Variable, system-ui';
const INK = 0x0f172a;
const KEY = { left: 300, y: 680, step: 5, steps: 80 };
const EDGE = { fillAlpha: 0, strokeColor: 0xffffff, strokeWidth: 3 };
const SPOT = { strokeColor: 0xffffff, strokeWidth: 3 };
const PLATE = { color: INK, radius: 13 };
const VALUE = { bold: true, size: 17 };
const END = { color: 0x94a3b8, size: 16 };

/** Outlines the probed face, shows the heat there, and marks it on the key. */
export const drawProbe = defineSystem('drawProbe', (world) => {
  const list = world.drawList;
  const probes = world.query(Probe);
  const probe = world.store(Probe);
  const { a, b, c, d } = world.store(Face);
  const { x, y } = world.table(Vertices).columns;
  const palette = createPalette();
  const labels = Array.from({ length: 101 }, (_, degrees) => `${degrees}°`);
  const triangle = new Float32Array(6);
  const quad = new Float32Array(8);
  const corners = [a, b, c, d];

  function drawKey(): void {
    for (let i = 0; i < KEY.steps; i++) {
      const swatch = list.rectangle(KEY.left + i * KEY.step + 3, KEY.y, KEY.step + 1, 14);
      list.color[swatch] = palette[((i * 256) / KEY.steps) | 0];
    }
    standUpright(list, list.text(labels[0], KEY.left - 28, KEY.y, END, FONT), END.size);
    standUpright(list, list.text(labels[100], KEY.left + KEY.step * KEY.steps + 36, KEY.y, END, FONT), END.size);
  }

  function outline(face: number): void {
    const ring = d[face] < 0 ? triangle : quad;
    for (let i = 0; i < ring.length; i += 2) {
      ring[i] = x[corners[i >> 1][face]];
      ring[i + 1] = y[corners[i >> 1][face]];
    }
    list.polygon(ring, 0, 0, EDGE);
  }

  return () => {
    drawKey();
    const id = probes.first;
    const face = id === null ? null : probe.face.get(id);
    if (id === null || face === null) return;
    outline(face);
    const heat = probe.heat[id];
    const needle = list.rectangle(0, KEY.y, 3, 26);
    list.x[needle] = KEY.left + heat * KEY.step * KEY.steps;
    const spot = list.ellipse(0, 0, 13, 13, SPOT);
    list.color[spot] = palette[(heat * 255) | 0];
    const isAtTop = list.view.rotation === 0 ? probe.y[id] < AREA.top + 60 : probe.x[id] < AREA.left + 60;
    const lift = isAtTop ? 44 : -40;
    list.rectangle(0, lift, 56, 28, PLATE);
    const last = list.text(labels[(heat * 100 + 0.5) | 0], 0, lift, VALUE, FONT);
    for (let item = spot; item <= last; item++) {
      list.x[item] += probe.x[id];
      list.y[item] += probe.y[id];
    }
    standUpright(list, spot, VALUE.size);
  };
});
