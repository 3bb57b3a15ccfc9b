import {
  createSignal,
  defineScene,
  Parameter,
  parameterPlugin,
  queueTasks,
  taskPlugin,
  Tasks,
  type Id,
  type World,
} from 'able-ecs';
import { showArea } from '../sandbox/small-screen.ts';
import { Ring, SetIntensity, Stop } from './commands.ts';
import {
  Alert,
  Cat,
  Desk,
  FLOOR_HEIGHT,
  HEIGHT,
  Label,
  POLICIES,
  Powered,
  Ringing,
  Sensor,
  WIDTH,
} from './components.ts';
import { drawCards } from './drawing/cards.ts';
import { drawCat } from './drawing/cat.ts';
import { drawDesk } from './drawing/desk.ts';
import { drawRoom } from './drawing/room.ts';
import { connectListeners } from './listeners.ts';
import { rewireOldSaves, Wired } from './old-saves.ts';
import { spawnDevices } from './prefabs.ts';
import { nameOf, ROUTINES } from './routines.ts';
import { choose } from './systems/choose.ts';
import { moveCat } from './systems/move-cat.ts';
import { obey } from './systems/obey.ts';
import { recordTrace } from './systems/record-trace.ts';
import { ringOut } from './systems/ring-out.ts';
import { announce, SENSES } from './systems/sense.ts';

const FIRST_TASKS = ['Blink', 'Rest', 'Blink', 'Rest', 'Blink'];

function describeDevice(world: World, id: Id<'Label' | 'Tasks'>) {
  const rounded = (value?: number): number | null => (value === undefined ? null : Math.round(value * 1000) / 1000);
  const { list, current } = world.get(id, Tasks);
  return {
    name: world.get(id, Label).name,
    powered: world.isEnabled(id, Powered),
    intensity: rounded(world.tryGet(id, Parameter)?.value),
    reading: rounded(world.tryGet(id, Sensor)?.reading),
    ringing: world.isEnabled(id, Alert) ? world.isEnabled(id, Ringing) : null,
    tasks: list.slice(current).map(nameOf),
  };
}

export default defineScene(
  'devices',
  (world) => {
    const desk = world.resource(Desk);
    const signals = { tripped: createSignal<Id>(), cleared: createSignal<Id>() };
    for (const system of [choose, obey]) world.addSystem(system, { phase: 'early' });
    taskPlugin(world, { commands: [Ring, SetIntensity, Stop] });
    parameterPlugin(world);
    world.addSystem(moveCat);
    // The choice is a resource, so a snapshot or a save holds the policy too.
    for (const policy of POLICIES) world.addSystem(SENSES[policy], { when: () => desk.policy === policy });
    for (const system of [announce(signals), ringOut, recordTrace]) world.addSystem(system);
    // A phone has room for the floor alone.
    const area = showArea(WIDTH, HEIGHT, FLOOR_HEIGHT);
    for (const system of [area, drawRoom, drawCards, drawCat, drawDesk]) world.addSystem(system, { phase: 'draw' });
    connectListeners(world, signals);
    rewireOldSaves(world);

    const { lamp } = spawnDevices(world);
    queueTasks(world, lamp, ...FIRST_TASKS.flatMap((name) => ROUTINES.get(name) ?? []));
    Object.assign(world.resource(Cat), { x: WIDTH / 2, y: FLOOR_HEIGHT / 2 });
  },
  {
    description: 'Devices mix alert, sensor and LED. Send them commands and tasks, and lure the cat past the sensors.',
    capacity: 64,
    components: [Wired],
    report: (world) => ({
      policy: world.resource(Desk).policy,
      trips: world.resource(Desk).trips,
      devices: [...world.query(Label, Tasks)].map((id) => describeDevice(world, id)),
    }),
  },
);
