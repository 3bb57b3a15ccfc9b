import { clamp, defineSystem, Parameter, Position, sin, type Id } from 'able-ecs';
import { readableSize, standUpright } from '../../sandbox/small-screen.ts';
import { Alert, CARD_HEIGHT, CARD_WIDTH, Label, Led, Powered, Ringing, Selected, Sensor } from '../components.ts';
import { CAPTION, CARD, GOLD, GREEN, LINE, MUTED, NAME, NIGHT, RED } from './theme.ts';

const PLATE = { color: CARD, radius: 16, strokeColor: LINE, strokeWidth: 2 };
const SOCKET = { color: NIGHT, strokeColor: LINE, strokeWidth: 2 };
const BAR = { radius: 2, anchorY: 1 };
const VEIL = { color: NIGHT, radius: 16, alpha: 0.6 };
const BELL = [
  -3, -17, 3, -17, 4, -13, 9, -10, 11, -4, 12, 5, 17, 11, 5, 11, 3, 16, -3, 16, -5, 11, -17, 11, -12, 5, -11, -4, -9,
  -10, -4, -13,
];
const PART_WIDTH = 66;
/** The largest sizes that fit a card. */
const [LARGEST_NAME, LARGEST_CAPTION] = [30, 24];

/** Draws each device as a card, with one part for each capability. */
export const drawCards = defineSystem('drawCards', (world) => {
  const list = world.drawList;
  const devices = world.query(Label);
  const { x, y } = world.store(Position);
  const { name } = world.store(Label);
  const { color } = world.store(Led);
  const { value } = world.store(Parameter);
  const { reading } = world.store(Sensor);
  const { ringing } = world.store(Alert);

  function drawLed(id: Id, across: number, down: number): void {
    list.circle(across, down, 18, SOCKET);
    const light = list.circle(across, down, 15);
    list.color[light] = color[id];
    list.alpha[light] = 0.15 + 0.85 * value[id];
    const glint = list.circle(across - 5, down - 5, 4);
    list.alpha[glint] = 0.15 + 0.7 * value[id];
  }

  function drawSensor(id: Id, across: number, down: number): void {
    for (let bar = 0; bar < 4; bar++) {
      const item = list.rectangle(across - 15 + 10 * bar, down + 16, 7, 11 + 7 * bar, BAR);
      list.color[item] = reading[id] > bar / 5 ? GREEN : LINE;
    }
  }

  function drawAlert(id: Id, across: number, down: number): void {
    const rings = world.isEnabled(id, Ringing);
    const item = list.polygon(BELL, across, down);
    list.color[item] = rings ? RED : MUTED;
    if (rings) list.rotation[item] = 0.4 * sin(25 * ringing[id]);
  }

  const parts = [
    { capability: Led, caption: 'LED', draw: drawLed },
    { capability: Sensor, caption: 'sensor', draw: drawSensor },
    { capability: Alert, caption: 'alert', draw: drawAlert },
  ];

  function drawCard(id: Id): void {
    const plate = list.rectangle(x[id], y[id], CARD_WIDTH, CARD_HEIGHT, PLATE);
    if (world.isEnabled(id, Selected)) {
      list.strokeColor[plate] = GOLD;
      list.strokeWidth[plate] = 4;
    }
    const readable = readableSize(list.view);
    const heading = list.text(name[id], x[id], y[id] - 38, NAME);
    list.size[heading] = clamp(readable, NAME.size, LARGEST_NAME);
    const powered = world.isEnabled(id, Powered);
    const lamp = list.circle(x[id] + CARD_WIDTH / 2 - 13, y[id] - CARD_HEIGHT / 2 + 13, 4);
    list.color[lamp] = powered ? GREEN : RED;

    let across = x[id] + PART_WIDTH / 2;
    for (const { capability } of parts) if (world.isEnabled(id, capability)) across -= PART_WIDTH / 2;
    for (const { capability, caption, draw } of parts) {
      if (!world.isEnabled(id, capability)) continue;
      draw(id, across, y[id] + 6);
      if (readable <= LARGEST_CAPTION) {
        const label = list.text(caption, across, y[id] + 42, CAPTION);
        list.size[label] = Math.max(readable, CAPTION.size);
      }
      across += PART_WIDTH;
    }
    if (!powered) list.rectangle(x[id], y[id], CARD_WIDTH - 4, CARD_HEIGHT - 4, VEIL);
    standUpright(list, plate);
  }

  return () => {
    for (let i = 0; i < devices.count; i++) drawCard(devices.ids[i]);
  };
});
