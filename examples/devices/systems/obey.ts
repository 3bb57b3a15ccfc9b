import { defineSystem, Modulated, queueTasks, replaceTasks, Smoothed, type Id } from 'able-ecs';
import { Ring, SetIntensity, Start, Stop } from '../commands.ts';
import { Desk, Label, Led, POLICIES, Powered, Selected } from '../components.ts';
import { ROUTINES } from '../routines.ts';
import { select } from '../select.ts';

const isShare = (data: unknown): data is number => typeof data === 'number' && data >= 0 && data <= 1;

/** Carries out the panel's commands, which come as input so that a replay holds them. */
export const obey = defineSystem('obey', (world) => {
  const desk = world.resource(Desk);
  const devices = world.query(Label);
  const selected = world.query(Selected, Label);
  const start = Start.bind(world);
  const stop = Stop.bind(world);
  const ring = Ring.bind(world);
  const setIntensity = SetIntensity.bind(world);

  function tellAll(name: string, data: unknown): void {
    if (name === 'startAll') start.all();
    if (name === 'stopAll') stop.all();
    if (name === 'ringAll') ring.all();
    if (name === 'intensityAll' && isShare(data)) setIntensity.all({ intensity: data });
    if (name === 'policy') desk.policy = POLICIES.find((policy) => policy === data) ?? desk.policy;
    if (name === 'select') for (const id of devices) if (world.get(id, Label).name === data) select(world, id);
  }

  function tell(device: Id, name: string, data: unknown): void {
    if (name === 'start' && start.supports(device)) start(device);
    if (name === 'stop' && stop.supports(device)) stop(device);
    if (name === 'intensity' && isShare(data) && setIntensity.supports(device))
      setIntensity(device, { intensity: data });
    if (name === 'clear') replaceTasks(world, device);
    const routine = ROUTINES.get(String(data));
    if (routine === undefined || !world.isEnabled(device, Powered)) return;
    if (name === 'queue') queueTasks(world, device, routine);
    if (name === 'replace') replaceTasks(world, device, routine);
  }

  function tune(led: Id, name: string, data: unknown): void {
    if (name === 'halfLife' && isShare(data)) world.add(led, Smoothed({ halfLife: data }));
    if (name !== 'modulation' || !world.isEnabled(led, Powered)) return;
    if (data === 'off') world.remove(led, Modulated);
    if (data === 'beforeSmoothing' || data === 'afterSmoothing') {
      world.add(led, Modulated({ order: data, wave: 'square', depth: 0.25, frequency: 1 }));
    }
  }

  return () => {
    const { events } = world.input;
    for (let i = 0; i < events.length; i++) {
      const event = events[i];
      if (event.type !== 'command') continue;
      tellAll(event.name, event.data);
      const device = selected.first;
      if (device === null) continue;
      tell(device, event.name, event.data);
      if (world.has(device, Led)) tune(device, event.name, event.data);
    }
  };
});
