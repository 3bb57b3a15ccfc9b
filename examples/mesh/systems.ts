import { defineSystem, Face, Interpolatable, meshOf, sin, type Id } from 'able-ecs';
import { hasCommand } from '../sandbox/commands.ts';
import { setSmoothShare } from './build.ts';
import { Mean, Probe, Vertices, Weather } from './components.ts';

/** Carries out the panel's commands. */
export const obey = defineSystem('obey', (world) => {
  const weather = world.resource(Weather);
  return () => {
    const { events } = world.input;
    for (let i = 0; i < events.length; i++) {
      const event = events[i];
      if (event.type !== 'command') continue;
      if (event.name === 'smooth' && typeof event.data === 'number') setSmoothShare(world, event.data);
      if (event.name === 'moving') weather.moving = event.data === true;
    }
  };
});

/** Sends two waves through the vertex channel. */
export const warm = defineSystem('warm', (world) => {
  const weather = world.resource(Weather);
  const vertices = world.table(Vertices);
  const { x, y, heat } = vertices.columns;

  function paint(): void {
    const { time } = weather;
    for (let i = 0; i < vertices.count; i++) {
      const bend = sin(y[i] / 105 - time * 0.5);
      heat[i] = 0.5 + 0.33 * sin(x[i] / 95 + bend * 1.3 + time * 0.6) + 0.17 * bend;
    }
  }

  return (dt) => {
    if (weather.moving) weather.time += dt;
    paint();
  };
});

/** Fills the face channel from the vertex channel. */
export const average = defineSystem('average', (world) => {
  const { heat } = world.table(Vertices).columns;
  return world.each({ face: Face, mean: Mean }, ({ face: { a, b, c, d }, mean }) => {
    const sum = heat[a] + heat[b] + heat[c];
    mean.heat = d < 0 ? sum / 3 : (sum + heat[d]) / 4;
  });
});

/**
 * Follows the pointer over the mesh, and reads the heat there. A click or the command `switch` switches a face between
 * smooth and flat. A finger cannot hover, so its tap only reads.
 */
export const probe = defineSystem('probe', (world) => {
  const mesh = meshOf(world, Vertices);
  const pointer = world.input.pointer();

  function toggle(under: Id): void {
    if (world.has(under, Interpolatable)) world.remove(under, Interpolatable);
    else world.add(under, Interpolatable);
  }

  return world.each({ spot: Probe }, ({ spot }) => {
    const pointed = world.input.events.length > 0 ? mesh.faceAt(pointer) : null;
    if (pointed !== null) {
      spot.x = pointer.x;
      spot.y = pointer.y;
      if (pointer.pressed && !hasCommand(world, 'finger')) toggle(pointed);
    }
    const under = (spot.face = mesh.faceAt(spot));
    if (under === null) return;
    if (hasCommand(world, 'switch')) toggle(under);
    if (world.has(under, Interpolatable)) spot.heat = mesh.interpolate(under, 'heat', spot);
    else if (world.has(under, Mean)) spot.heat = world.ref(under, Mean).heat;
  });
});
