export { AbleError, isAbleError } from '../src/errors.ts';
export type { Checked, Entity, EntityRef, Has, Id } from '../src/entities/proof.ts';
export { data } from '../src/fields/data.ts';
export type {
  Columns,
  EntityColumn,
  EntityField,
  Field,
  FieldType,
  Inputs,
  Schema,
  Values,
} from '../src/fields/field.ts';
export { f32, f64, i16, i32, i8, u16, u32, u8, type NumberField, type NumberOptions } from '../src/fields/numbers.ts';
export { bool, choice, color, entity, text } from '../src/fields/others.ts';
export type { Random } from '../src/maths/random.ts';
export { definePrefab, type Ingredient, type Prefab, type PrefabOptions } from '../src/prefabs/prefab.ts';
export type { Query } from '../src/queries/query.ts';
export { added, anyOf, changed, not, removed, type Filter, type Selector, type Term } from '../src/queries/terms.ts';
export type { LoadOptions, ReadFile } from '../src/scenes/load-assets.ts';
export {
  defineScene,
  type Scene,
  type SceneDetails,
  type SceneOptions,
  type SceneWorldOptions,
} from '../src/scenes/scene.ts';
export { defineSystem } from '../src/schedule/system.ts';
export type {
  Phase,
  ScheduledSystem,
  Step,
  System,
  SystemOptions,
  SystemRef,
  SystemWatcher,
} from '../src/schedule/system.ts';
export { defineComponent } from '../src/stores/component.ts';
export type { Component, ComponentOptions, ComponentType, Initializer } from '../src/stores/component.ts';
export { defineResource, type Resource, type ResourceType } from '../src/stores/resource.ts';
export { defineTable, type Table, type TableOptions, type TableType } from '../src/stores/table.ts';
export { createWorld } from '../src/world/create-world.ts';
export type { KernelEngine, WorldOptions } from '../src/world/options.ts';
export type { World } from '../src/world/world.ts';
export { Position } from '../components/position.ts';
export { Velocity } from '../components/velocity.ts';
export { defineEvent, events, type EventOptions, type EventQueue, type EventType } from '../src/events/event.ts';
export { createSignal, type Signal } from '../src/events/signal.ts';
