import { Parameter, setParameter, type Id, type Query, type World } from 'able-ecs';
import { Alert, Desk, Label, Led, Powered, Ringing, Wired } from './components.ts';
import type { SensorSignals } from './systems/sense.ts';

/** Connects those who care about sensors: alerts, LEDs and the tally. None knows of the others. */
export function connectListeners(world: World, { tripped, cleared }: SensorSignals): void {
  const alerts = world.query(Alert, Powered);
  const leds = world.query(Led, Parameter, Powered);
  const { to } = world.store(Wired);
  const { ringing } = world.store(Alert);
  const { name } = world.store(Label);
  const desk = world.resource(Desk);

  /** A listener that acts on those of `devices` that hold the sensor, or are wired to it. */
  function onOwn<N extends string>(devices: Query<N>, act: (id: Id<N>) => void): (sensor: Id) => void {
    return (sensor) => {
      const { ids, count } = devices;
      for (let i = 0; i < count; i++) {
        const id: Id = ids[i];
        if (id === sensor || (world.has(id, Wired) && to.get(id) === sensor)) act(ids[i]);
      }
    };
  }

  tripped.connect(
    onOwn(alerts, (id) => {
      ringing[id] = 1.5;
      world.enable(id, Ringing);
    }),
  );
  tripped.connect(onOwn(leds, (id) => setParameter(world, id, 1)));
  cleared.connect(onOwn(leds, (id) => setParameter(world, id, 0)));
  tripped.connect((sensor) => {
    desk.trips++;
    desk.lastTripped = name[sensor];
  });
}
