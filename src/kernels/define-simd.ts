import { demand } from '../checks/definitions.ts';
import { AbleError, messageOf } from '../checks/errors.ts';
import type { Field } from '../ecs/fields/field.ts';
import type { System } from '../ecs/schedule/system.ts';
import type { ComponentType } from '../ecs/stores/component.ts';
import type { ResourceType } from '../ecs/stores/resource.ts';
import type { KernelBindings } from '../ecs/views/each.ts';
import type { FieldValue } from './graph/field-value.ts';
import type { Value } from './graph/value.ts';
import { defineKernel } from './kernel.ts';
import { type Compiled, COMPILED, Recorder } from './syntax/recorder.ts';
import { refuse } from './syntax/values.ts';

// The compiler prints the text of an unsupported type in its error.
type SimdValue<F extends Field> = F['type'] extends 'f32' | 'i32' | 'u32' | 'i16' | 'u16' | 'i8' | 'u8' | 'color'
  ? number
  : F['type'] extends 'bool' | 'choice'
    ? F['default']
    : `a kernel cannot use a field of type ${F['type']}`;

type SimdView<B> = B extends ComponentType
  ? { -readonly [Name in keyof B['fields']]: SimdValue<B['fields'][Name]> }
  : B extends ResourceType
    ? { readonly [Name in keyof B['fields']]: SimdValue<B['fields'][Name]> }
    : undefined;

function record(name: string, compiled: Compiled, fields: object, dt: Value): void {
  const recorder = new Recorder();
  const { views } = recorder;
  const named = Object.entries(fields as Record<string, Record<string, FieldValue>>);
  const context = new Proxy(
    {},
    { get: (_, key) => (key === 'dt' ? dt : refuse(`a kernel has dt, but no ${String(key)}. Use world.each.`)) },
  );
  try {
    recorder.run(compiled, [Object.fromEntries(named.map(([key, each]) => [key, views.of(each)])), context]);
    views.store();
  } catch (cause) {
    const reason = messageOf(cause).replace(/^Cannot record the kernel .*?: |\.$/g, '');
    throw new AbleError('BAD_KERNEL', `Cannot compile the kernel ${name}: ${reason} (${recorder.place}).`, { cause });
  }
  // Here a condition that nothing uses is no sign of a mistake.
  dt.graph.unusedMasks.clear();
}

/**
 * Defines a kernel in ordinary syntax: `p.x += v.x * dt`. It runs as WebAssembly SIMD, in 32-bit arithmetic. The plugin
 * `able()` from `able-ecs/vite` must compile it, as the command does. A function that it calls starts with `'use simd'`.
 */
export function defineSimd<B extends KernelBindings>(
  name: string,
  bindings: B,
  body: (fields: { readonly [Name in keyof B]: SimdView<B[Name]> }, context: { readonly dt: number }) => void,
): System {
  const compiled: Compiled | undefined = Object(body)[COMPILED];
  if (!compiled) {
    demand(typeof body === 'function', `define ${name}`, body, 'a function that sets fields');
    const remedy = `Add able() from able-ecs/vite to the plugins of vite.config, and write the function in the call or start it with 'use simd'.`;
    throw new AbleError('BAD_KERNEL', `Cannot define ${name}: its function was not compiled. ${remedy}`);
  }
  return defineKernel(name, bindings, (fields, { dt }) => record(name, compiled, fields, dt as unknown as Value));
}
