import { definePrefab, Modulated, Parameter, Position, Smoothed, type World } from 'able-ecs';
import { Alert, Label, Led, Powered, Ringing, Selected, Sensor, WiredTo } from './components.ts';

// A kind of device is a mix of these three. Each leaves the `Label` to whoever spawns it: without one, that does not compile.
const needsLabel = { needs: [Label] } as const;
const Device = definePrefab('Device', [Powered], needsLabel);
const Lamp = definePrefab('Lamp', [Device, Led, Smoothed({ halfLife: 0.15 })], needsLabel);
const Siren = definePrefab('Siren', [Device, Alert, Ringing], needsLabel);
const Detector = definePrefab('Detector', [Device, Sensor], needsLabel);

const NightLight = definePrefab('NightLight', [Lamp, Detector], needsLabel);
const Chime = definePrefab('Chime', [Siren, Detector], needsLabel);
const Beacon = definePrefab('Beacon', [Lamp, Siren], needsLabel);
export const Guard = definePrefab('Guard', [Lamp, Siren, Detector], needsLabel);

function at(column: number, row: number) {
  return Position({ x: 168 + 288 * column, y: 170 + 300 * row });
}

/** Two rows of four: every mix of alert, sensor and LED, and one lamp more. */
export function spawnDevices(world: World) {
  const bright = Parameter({ default: 0.6 });
  const lamp = world.spawn(Lamp, Label({ name: 'Lamp' }), at(0, 0), Led({ color: 0xffc247 }), bright);
  world.spawn(NightLight, Label({ name: 'Night light' }), at(1, 0), Led({ color: 0x4cc9f0 }));
  const eye = world.spawn(Detector, Label({ name: 'Eye' }), at(2, 0));
  world.spawn(Siren, Label({ name: 'Siren' }), at(3, 0), WiredTo(eye));
  const chime = world.spawn(Chime, Label({ name: 'Chime' }), at(0, 1));
  world.spawn(Beacon, Label({ name: 'Beacon' }), at(1, 1), Led({ color: 0xff8a3d }), WiredTo(chime));
  world.spawn(Guard, Label({ name: 'Guard' }), at(2, 1), Led({ color: 0xff5d73 }));
  const pulse = Modulated({ depth: 0.35, frequency: 0.4 });
  world.spawn(Lamp, Label({ name: 'Mood lamp' }), at(3, 1), Led({ color: 0xb48cff }), bright, pulse);

  for (const id of world.query(Ringing)) world.disable(id, Ringing);
  world.add(lamp, Selected);
  return { lamp };
}
