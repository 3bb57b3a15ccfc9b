import { defineSystem, Parameter, Position, type Id } from 'able-ecs';
import { Alert, Desk, FLOOR_HEIGHT, Led, Powered, Ringing, Sensor, WIDTH, WiredTo } from '../components.ts';
import { GREEN, LINE, NIGHT, RED } from './theme.ts';

const GLOW_RINGS = 14;
const WIRE = { color: LINE, strokeWidth: 4 };
const DOT = { color: 0x1f2945 };

/** Draws what lies under the devices: the floor, light, the ranges of sensors, sound and wires. */
export const drawRoom = defineSystem('drawRoom', (world) => {
  const list = world.drawList;
  const desk = world.resource(Desk);
  const leds = world.query(Led);
  const sensors = world.query(Sensor, Powered);
  const alerts = world.query(Alert, Ringing);
  const wired = world.query(WiredTo);
  const { x, y } = world.store(Position);
  const { color } = world.store(Led);
  const { value } = world.store(Parameter);
  const { range, reading } = world.store(Sensor);
  const { ringing } = world.store(Alert);
  list.background = list.letterboxColor = NIGHT;

  function drawGlow(id: Id): void {
    for (let ring = 0; ring < GLOW_RINGS && value[id] > 0; ring++) {
      const item = list.circle(x[id], y[id], 165 - 6 * ring);
      list.color[item] = color[id];
      list.alpha[item] = value[id] * (0.012 + 0.005 * ring);
    }
  }

  function drawRange(id: Id): void {
    const { policy } = desk;
    const item = policy === 'round' ? list.ellipse(x[id], y[id]) : list.rectangle(x[id], y[id]);
    list.width[item] = list.height[item] = range[id] * (policy === 'diamond' ? Math.SQRT2 : 2);
    list.rotation[item] = policy === 'diamond' ? Math.PI / 4 : 0;
    list.color[item] = list.strokeColor[item] = GREEN;
    list.fillAlpha[item] = 0.1;
    list.strokeWidth[item] = 2;
    list.alpha[item] = reading[id] > 0 ? 1 : 0.35;
  }

  function drawSound(id: Id): void {
    for (let wave = 0; wave < 3; wave++) {
      const age = 1 - ((ringing[id] * 1.2 + wave / 3) % 1);
      const item = list.circle(x[id], y[id], 80);
      list.width[item] = list.height[item] = 170 + 150 * age;
      list.fillAlpha[item] = 0;
      list.strokeColor[item] = RED;
      list.strokeWidth[item] = 4;
      list.alpha[item] = 1 - age;
    }
  }

  function drawWire(id: Id): void {
    const sensor = world.targets(id, WiredTo).first;
    if (sensor === null) return;
    const item = list.line(x[id], y[id], x[sensor], y[sensor], WIRE);
    if (reading[sensor] > 0) list.color[item] = GREEN;
  }

  return () => {
    for (let down = 20; down < FLOOR_HEIGHT; down += 40) {
      for (let across = 20; across < WIDTH; across += 40) list.circle(across, down, 2, DOT);
    }
    for (let i = 0; i < leds.count; i++) drawGlow(leds.ids[i]);
    for (let i = 0; i < sensors.count; i++) drawRange(sensors.ids[i]);
    for (let i = 0; i < alerts.count; i++) drawSound(alerts.ids[i]);
    for (let i = 0; i < wired.count; i++) drawWire(wired.ids[i]);
  };
});
