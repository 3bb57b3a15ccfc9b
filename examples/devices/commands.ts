import { defineCommand, f32, Modulated, replaceTasks, resetParameter, setParameter, Parameter } from 'able-ecs';
import { Alert, Label, Led, Powered, Ringing } from './components.ts';

export const Start = defineCommand('Start', [Label], {}, (world) => (id) => {
  if (world.isEnabled(id, Powered)) return;
  world.enable(id, Powered);
  world.enable(id, Modulated);
  if (world.has(id, Parameter)) resetParameter(world, id);
});

export const Stop = defineCommand('Stop', [Powered], {}, (world) => (id) => {
  for (const component of [Powered, Modulated, Ringing]) world.disable(id, component);
  if (world.has(id, Parameter)) setParameter(world, id, 0);
  replaceTasks(world, id);
});

export const SetIntensity = defineCommand(
  'SetIntensity',
  [Led, Parameter, Powered],
  { intensity: f32({ min: 0, max: 1 }) },
  (world) =>
    (id, { intensity }) =>
      setParameter(world, id, intensity),
);

export const Ring = defineCommand(
  'Ring',
  [Alert, Powered],
  { seconds: f32({ default: 1, min: 0 }) },
  (world) =>
    (id, { seconds }) => {
      world.ref(id, Alert).ringing = seconds;
      world.enable(id, Ringing);
    },
);
