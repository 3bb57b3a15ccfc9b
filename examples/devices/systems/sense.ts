import { defineSimd, defineSystem, not, Position, type Id, type Signal, type System } from 'able-ecs';
import { Cat, Powered, Sensor, type POLICIES } from '../components.ts';

type Distance = (across: number, down: number) => number;

function round(across: number, down: number): number {
  'use simd';
  return Math.sqrt(across * across + down * down);
}

function square(across: number, down: number): number {
  'use simd';
  return Math.max(across, down);
}

function diamond(across: number, down: number): number {
  'use simd';
  return across + down;
}

/** The policy becomes part of the kernel, so it costs no call. */
function senseBy(name: string, distance: Distance): System {
  return defineSimd(name, { sensor: Sensor, at: Position, on: Powered, cat: Cat }, ({ sensor, at, cat }) => {
    const away = distance(Math.abs(cat.x - at.x), Math.abs(cat.y - at.y));
    sensor.earlier = sensor.reading;
    sensor.reading = Math.max(1 - away / sensor.range, 0);
  });
}

/** One kernel for each policy. The scene runs whichever the desk names. */
export const SENSES: Record<(typeof POLICIES)[number], System> = {
  round: senseBy('senseRound', round),
  square: senseBy('senseSquare', square),
  diamond: senseBy('senseDiamond', diamond),
};

/** What sensors tell, without knowing who listens. */
export interface SensorSignals {
  readonly tripped: Signal<Id>;
  readonly cleared: Signal<Id>;
}

/** Signals when the cat enters the range of a sensor, and when it leaves or the sensor stops. */
export function announce({ tripped, cleared }: SensorSignals): System {
  return defineSystem('announce', (world) => {
    function forget(id: Id<'Sensor'>): void {
      const sensor = world.ref(id, Sensor);
      if (sensor.reading > 0) cleared.emit(id);
      sensor.reading = sensor.earlier = 0;
    }

    const forgetStopped = world.each({ sensor: Sensor, off: not(Powered) }, (_, { id }) => forget(id));
    const tell = world.each({ sensor: Sensor, on: Powered }, ({ sensor }, { id }) => {
      if (sensor.reading > 0 && sensor.earlier === 0) tripped.emit(id);
      if (sensor.reading === 0 && sensor.earlier > 0) cleared.emit(id);
    });
    world.onRemove(Sensor, forget);
    return () => {
      forgetStopped();
      tell();
    };
  });
}
