import * as engine from 'able-ecs';
import { compileSimd } from '../../../tools/vite/simd/compile.ts';

const { bool, choice, createWorld, defineComponent, defineResource, f32, f64, i16, i32, u32, u8 } = engine;

export const MOODS = ['idle', 'hunt', 'flee'];
export const Thing = defineComponent('Thing', {
  x: f32(),
  y: f32(),
  z: f32(),
  i: i32(),
  j: i32(),
  u: u32(),
  short: i16(),
  byte: u8(),
  on: bool(),
  off: bool(),
  mood: choice(MOODS),
  last: choice(['flee', 'dead', 'idle', 'hunt']),
  wide: f64(),
});
export const Wind = defineResource('Wind', { speed: f32({ default: 3 }) });

/** Compiles a script that can use every export of the engine, runs it, and gives its `exports`. The script's first line is line 1. */
export function evaluate(script: string) {
  const source = `const { ${Object.keys(engine).join()} } = require('able-ecs'); { ${script} }`;
  const code = compileSimd(source, 'game.js', 'game.js')?.code ?? source;
  const exports = {};
  // oxlint-disable-next-line typescript/no-implied-eval
  new Function('require', 'Thing', 'Wind', 'exports', `'use strict'; ${code}`)(() => engine, Thing, Wind, exports);
  return exports;
}

/** The kernel whose function has these statements, after `prelude`. */
export const kernelOf = (body: string, prelude = '') =>
  evaluate(
    `${prelude}; exports.kernel = defineSimd('test', { t: Thing, wind: Wind }, ({ t, wind }, { dt }) => { ${body} });`,
  ).kernel;

/** The rows after one step of a quarter of a second. */
export function stepRows(system, rows: object[], kernels = 'simd') {
  const world = createWorld({ capacity: rows.length + 1, kernels });
  const ids = rows.map(() => world.id(world.spawn(Thing)));
  const store = world.store(Thing);
  rows.forEach((row, at) => {
    for (const [key, value] of Object.entries(row)) {
      if (typeof value === 'number') store[key][ids[at]] = value;
      else world.set(ids[at], Thing, { [key]: value });
    }
  });
  world.addSystem(system);
  world.step(0.25);
  const after = ids.map((id) => ({ ...world.get(id, Thing) }));
  world.destroy();
  return after;
}
