import {
  defineKernel,
  defineSystem,
  not,
  Position,
  type Id,
  type KernelFloat,
  type Signal,
  type System,
} from 'able-ecs';
import { Cat, Powered, Sensor, type POLICIES } from '../components.ts';

type Distance = (across: KernelFloat, down: KernelFloat) => KernelFloat;

/** The policy becomes part of the kernel, so it costs no call. */
function senseBy(name: string, distance: Distance): System {
  return defineKernel(name, { sensor: Sensor, at: Position, on: Powered, cat: Cat }, ({ sensor, at, cat }) => {
    const away = distance(cat.x.sub(at.x).abs(), cat.y.sub(at.y).abs());
    sensor.earlier.set(sensor.reading);
    sensor.reading.set(away.div(sensor.range).neg().add(1).max(0));
  });
}

/** One kernel for each policy. The scene runs whichever the desk names. */
export const SENSES: Record<(typeof POLICIES)[number], System> = {
  round: senseBy('senseRound', (across, down) => across.mul(across).add(down.mul(down)).sqrt()),
  square: senseBy('senseSquare', (across, down) => across.max(down)),
  diamond: senseBy('senseDiamond', (across, down) => across.add(down)),
};

/** What sensors tell, without knowing who listens. */
export interface SensorSignals {
  readonly tripped: Signal<Id>;
  readonly cleared: Signal<Id>;
}

/** Signals when the cat enters the range of a sensor, and when it leaves or the sensor stops. */
export function announce({ tripped, cleared }: SensorSignals): System {
  return defineSystem('announce', (world) => {
    const sensors = world.query(Sensor, Powered);
    const stopped = world.query(Sensor, not(Powered));
    const { reading, earlier } = world.store(Sensor);

    function forget(id: Id): void {
      if (reading[id] > 0) cleared.emit(id);
      reading[id] = earlier[id] = 0;
    }

    world.onRemove(Sensor, forget);
    return () => {
      for (let i = 0; i < stopped.count; i++) forget(stopped.ids[i]);
      const { ids, count } = sensors;
      for (let i = 0; i < count; i++) {
        const id = ids[i];
        if (reading[id] > 0 && earlier[id] === 0) tripped.emit(id);
        if (reading[id] === 0 && earlier[id] > 0) cleared.emit(id);
      }
    };
  });
}
