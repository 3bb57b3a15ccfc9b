import { checkName, demand } from '../checks/definitions.ts';
import type { Field, Schema } from '../ecs/fields/field.ts';
import { defineSystem, type System } from '../ecs/schedule/system.ts';
import type { ComponentType } from '../ecs/stores/component.ts';
import type { ResourceType } from '../ecs/stores/resource.ts';
import { type KernelBindings, splitBindings } from '../ecs/views/each.ts';
import { bindKernel } from './bind.ts';
import { record } from './graph/record.ts';
import type {
  KernelChoice,
  KernelContext,
  KernelFloat,
  KernelInt,
  KernelMask,
  KernelOperand,
  Settable,
} from './graph/value-types.ts';

type IntegerType = 'i32' | 'u32' | 'i16' | 'u16' | 'i8' | 'u8' | 'color';

// The compiler prints the text of an unsupported type in its error.
type ValueOf<F extends Field> = F['type'] extends 'f32'
  ? KernelFloat
  : F['type'] extends IntegerType
    ? KernelInt
    : F['type'] extends 'bool'
      ? KernelMask
      : F['type'] extends 'choice'
        ? KernelChoice<F['default']>
        : `a kernel cannot use a field of type ${F['type']}`;

type SetterOf<F extends Field> = F['type'] extends 'f32' | IntegerType
  ? Settable<KernelOperand>
  : F['type'] extends 'bool'
    ? Settable<KernelMask | boolean>
    : F['type'] extends 'choice'
      ? Settable<KernelOperand | F['default']>
      : unknown;

/** The fields of a component as a kernel sees them. */
export type KernelFields<S extends Schema> = { readonly [Name in keyof S]: ValueOf<S[Name]> & SetterOf<S[Name]> };

type Bound<B> = B extends ComponentType
  ? KernelFields<B['fields']>
  : B extends ResourceType
    ? { readonly [Name in keyof B['fields']]: ValueOf<B['fields'][Name]> }
    : undefined;

/**
 * Defines a system that does the same arithmetic for every matching entity, as WebAssembly SIMD where that can be had.
 * `body` runs once, now: its values are not numbers, but record what their methods ask for.
 */
export function defineKernel<B extends KernelBindings>(
  name: string,
  bindings: B,
  body: (fields: { readonly [Name in keyof B]: Bound<B[Name]> }, context: KernelContext) => void,
): System {
  checkName('kernel', name);
  const { terms, layouts } = splitBindings(name, bindings);
  demand(typeof body === 'function', `define ${name}`, body, 'a function that sets fields');
  const recording = record(name, layouts, body as (fields: object, context: object) => unknown);
  return defineSystem(name, (world) => bindKernel(world, terms, recording));
}
