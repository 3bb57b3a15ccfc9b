import { Parameter, setParameter, type Id, type World } from 'able-ecs';
import { Alert, Desk, Label, Led, Powered, Ringing, WiredTo } from './components.ts';
import type { SensorSignals } from './systems/sense.ts';

/** Connects those who care about sensors: alerts, LEDs and the tally. None knows of the others. */
export function connectListeners(world: World, { tripped, cleared }: SensorSignals): void {
  const desk = world.resource(Desk);

  /** A listener that acts on the device that holds the sensor, and on those that are wired to it. */
  function onOwn(act: (device: Id) => void): (sensor: Id) => void {
    return (sensor) => {
      if (world.isEnabled(sensor) && world.isEnabled(sensor, Powered)) act(sensor);
      for (const device of world.query(WiredTo(sensor), Powered)) act(device);
    };
  }

  const light = (intensity: number) => (device: Id) => {
    if (world.isEnabled(device, Led) && world.has(device, Parameter)) setParameter(world, device, intensity);
  };

  tripped.connect(
    onOwn((device) => {
      if (!world.has(device, Alert) || !world.isEnabled(device, Alert)) return;
      world.ref(device, Alert).ringing = 1.5;
      world.enable(device, Ringing);
    }),
  );
  tripped.connect(onOwn(light(1)));
  cleared.connect(onOwn(light(0)));
  tripped.connect((sensor) => {
    desk.trips++;
    if (world.has(sensor, Label)) desk.lastTripped = world.ref(sensor, Label).name;
  });
}
