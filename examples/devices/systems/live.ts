import { clamp, defineSystem, Parameter, Position, sin } from 'able-ecs';
import {
  Alert,
  CARD_HEIGHT,
  CARD_WIDTH,
  Cat,
  FLOOR_HEIGHT,
  Label,
  Ringing,
  Selected,
  Trace,
  TRACE_LENGTH,
  WIDTH,
} from '../components.ts';
import { select } from '../select.ts';

/** Walks the cat along a figure of eight, or to the pointer while that is held. */
export const moveCat = defineSystem('moveCat', (world) => {
  const cat = world.resource(Cat);
  const pointer = world.input.pointer();
  return (dt) => {
    const stroll = (cat.stroll + 0.3 * dt) % (2 * Math.PI);
    let x = WIDTH / 2 + 500 * sin(stroll);
    let y = FLOOR_HEIGHT / 2 - 75 * sin(2 * stroll);
    if (pointer.held) {
      x = clamp(pointer.x, 30, WIDTH - 30);
      y = clamp(pointer.y, 30, FLOOR_HEIGHT - 30);
    }
    const share = Math.min(1, 4 * dt);
    cat.stroll = stroll;
    cat.x += (x - cat.x) * share;
    cat.y += (y - cat.y) * share;
  };
});

/** Silences an alert when its time is up. */
export const ringOut = defineSystem('ringOut', (world) => {
  const alerts = world.query(Alert, Ringing);
  const { ringing } = world.store(Alert);
  return (dt) => {
    const { ids, count } = alerts;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      ringing[id] = Math.max(0, ringing[id] - dt);
      if (ringing[id] === 0) world.disable(id, Ringing);
    }
  };
});

/** Selects the device that is clicked. */
export const choose = defineSystem('choose', (world) => {
  const pointer = world.input.pointer();
  const devices = world.query(Label, Position);
  const { x, y } = world.store(Position);
  return () => {
    if (!pointer.pressed) return;
    for (const id of devices) {
      const within = Math.abs(pointer.startX - x[id]) < CARD_WIDTH / 2;
      if (within && Math.abs(pointer.startY - y[id]) < CARD_HEIGHT / 2) select(world, id);
    }
  };
});

/** Notes the intensity of the selected device. */
export const recordTrace = defineSystem('recordTrace', (world) => {
  const traced = world.query(Selected, Parameter);
  const parameter = world.store(Parameter);
  const trace = world.table(Trace);
  const { target, value } = trace.columns;
  return () => {
    const id = traced.first;
    if (id === null) return;
    if (trace.count === TRACE_LENGTH) {
      target.copyWithin(0, 1);
      value.copyWithin(0, 1);
      trace.truncate(TRACE_LENGTH - 1);
    }
    const row = trace.push();
    target[row] = parameter.target[id];
    value[row] = parameter.value[id];
  };
});
