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
  const { faces, vertices } = meshOf(world, Vertices);
  const { heat } = vertices.columns;
  const { a, b, c, d } = world.store(Face);
  const mean = world.store(Mean);

  return () => {
    const { ids, count } = faces;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      const sum = heat[a[id]] + heat[b[id]] + heat[c[id]];
      mean.heat[id] = d[id] < 0 ? sum / 3 : (sum + heat[d[id]]) / 4;
    }
  };
});

/** Not a literal: V8 boxes the numbers of a plain `{ x, y }` once any other holds an object, as a schema does. */
class Spot {
  x = 0;
  y = 0;
}

/**
 * Follows the pointer over the mesh, and reads the heat there. A click or the command `switch` switches a face between
 * smooth and flat. A finger cannot hover, so its tap only reads.
 */
export const probe = defineSystem('probe', (world) => {
  const mesh = meshOf(world, Vertices);
  const pointer = world.input.pointer();
  const probes = world.query(Probe);
  const { x, y, face, heat } = world.store(Probe);
  const mean = world.store(Mean);
  const point = new Spot();

  function toggle(under: Id): void {
    if (world.has(under, Interpolatable)) world.remove(under, Interpolatable);
    else world.add(under, Interpolatable);
  }

  function follow(id: number): void {
    const under = mesh.faceAt(pointer);
    if (under === null) return;
    x[id] = pointer.x;
    y[id] = pointer.y;
    if (pointer.pressed && !hasCommand(world, 'finger')) toggle(under);
  }

  return () => {
    const id = probes.first;
    if (id === null) return;
    if (world.input.events.length > 0) follow(id);
    point.x = x[id];
    point.y = y[id];
    const under = mesh.faceAt(point);
    face.set(id, under);
    if (under === null) return;
    if (hasCommand(world, 'switch')) toggle(under);
    if (world.has(under, Interpolatable)) heat[id] = mesh.interpolate(under, 'heat', point);
    else heat[id] = mean.heat[under];
  };
});
