// The core's public names. Features use these and those of extend.ts, as a user's plugin does.

// The world
export { AbleError, isAbleError } from './checks/errors.ts';
export type { Checked, Entity, EntityRef, Has, Id } from './ecs/entities/proof.ts';
export { data } from './ecs/fields/data.ts';
export type {
  Columns,
  EntityColumn,
  EntityField,
  Field,
  FieldType,
  Inputs,
  Schema,
  Values,
} from './ecs/fields/field.ts';
export { f32, f64, i16, i32, i8, u16, u32, u8 } from './ecs/fields/numbers.ts';
export type { NumberField, NumberOptions } from './ecs/fields/numbers.ts';
export { bool, choice, color, entity, text } from './ecs/fields/others.ts';
export type { Random } from './maths/random.ts';
export { definePrefab } from './ecs/prefabs/prefab.ts';
export type { Ingredient, Prefab, PrefabOptions } from './ecs/prefabs/prefab.ts';
export type { Query } from './ecs/queries/query.ts';
export { added, anyOf, changed, not, removed } from './ecs/queries/terms.ts';
export type { Filter, Selector, Term } from './ecs/queries/terms.ts';
export { defineRelation } from './ecs/relations/relation.ts';
export type { Pair, Relation, RelationOptions, RelationType, Targets } from './ecs/relations/relation.ts';
export type { LoadOptions, ReadFile } from './world/scenes/load-assets.ts';
export { defineScene } from './world/scenes/scene.ts';
export type { Scene, SceneDetails, SceneOptions, SceneWorldOptions } from './world/scenes/scene.ts';
export { defineSystem } from './ecs/schedule/system.ts';
export type {
  Phase,
  ScheduledSystem,
  Step,
  System,
  SystemOptions,
  SystemRef,
  SystemWatcher,
} from './ecs/schedule/system.ts';
export { defineComponent } from './ecs/stores/component.ts';
export type { Component, ComponentOptions, ComponentType, Initializer } from './ecs/stores/component.ts';
export { defineResource, type Resource, type ResourceType } from './ecs/stores/resource.ts';
export { defineTable } from './ecs/stores/table.ts';
export type { Table, TableOptions, TableType } from './ecs/stores/table.ts';
export { createWorld } from './world/create-world.ts';
export type { KernelEngine, WorldOptions } from './ecs/options.ts';
export type { Snapshot, World } from './ecs/world.ts';
export type { EachContext, EachFields, KernelBindings } from './ecs/views/each.ts';
export type { Fields } from './ecs/views/view.ts';
export { defineEvent, events } from './ecs/events/event.ts';
export type { EventOptions, EventQueue, EventType } from './ecs/events/event.ts';
export { createSignal, type Signal } from './ecs/events/signal.ts';

// Kernels, aggregates and maths
export { aggregate, type Aggregate } from './kernels/aggregates/aggregate.ts';
export type { KernelContext, KernelFloat, KernelInt, KernelMask, KernelOperand } from './kernels/graph/value-types.ts';
export { defineSimd } from './kernels/define-simd.ts';
/** @internal Only compiled kernels use it. */
export * as simdSyntax from './kernels/syntax/index.ts';
export { defineKernel, type KernelFields } from './kernels/kernel.ts';
export { atan2, clamp, cos, exp, lerp, pow, sin } from './maths/index.ts';

// Operations, commands, reflection and documents
export type { OperationOptions } from './operations/cases.ts';
export { defineOperation } from './operations/operation.ts';
export { definePairOperation } from './operations/pair-operation.ts';
export type { BoundPairOperation, PairOperation, PairOptions } from './operations/pair-operation.ts';
export type { BoundOperation, Operation } from './operations/types.ts';
export { defineCommand, type BoundCommand, type Command } from './operations/commands/command.ts';
export { undoHistory, type UndoHistory } from './operations/commands/history.ts';
export { getField, setField } from './world/reflection/by-name.ts';
export { countByCapability, countByPrefab, countRestores } from './world/reflection/counts.ts';
export { listPrefabs, listRelations, listResources } from './world/reflection/definitions.ts';
export { reflect, type CapabilityInfo, type FieldInfo } from './world/reflection/reflect.ts';
export { readDocument } from './state/documents/read.ts';
export { defineRegistry, type Registry } from './state/documents/registry.ts';
export { writeDocument, type DocumentOptions } from './state/documents/write.ts';

// Geometry
export { angleTo, clampLength, distance, moveTowards, setSpeed } from './maths/vectors.ts';
export type { Bounds, Point } from './maths/plane.ts';

// Snapshots, saves, replays and rollback
export { createRollback } from './replays/create-rollback.ts';
export { describeReplay, type ReplaySummary } from './replays/describe-replay.ts';
export type { PlayerInput } from './replays/input-log.ts';
export { openReplay } from './replays/open-replay.ts';
export type { Playback, ReplayMismatch, ReplayOptions, StepInput } from './replays/open-replay.ts';
export { recordReplay, type Recording, type RecordOptions } from './replays/record-replay.ts';
export type { Rollback, RollbackOptions } from './replays/rollback.ts';
export { describeSave, type SaveSummary } from './state/saves/describe-save.ts';
export { loadWorld, type LoadWorldOptions } from './state/saves/load-world.ts';
export { saveWorld } from './state/saves/save-world.ts';
export type { SaveSlot, SaveSlots } from './state/saves/slots.ts';
export { findDifference, type Difference, type DifferenceOptions } from './state/find-difference.ts';

// The loop, input and sound
export { createGame } from './host/loop/create-game.ts';
export { actions } from './host/input/actions.ts';
export type { Action, Actions, Axis, Direction } from './host/input/actions.ts';
export { rebinder, type Rebinder } from './host/input/rebind.ts';
export { defineActions } from './host/input/bindings.ts';
export type { ActionMap, AxisBinding, Binding, DirectionBinding } from './host/input/bindings.ts';
export type { Input, InputEvent, Pointer } from './ecs/input.ts';
export { createManualClock, type Clock, type ManualClock } from './host/loop/clock.ts';
export type { Device, Game, GameOptions } from './host/loop/game.ts';
export type { SoundAsset, Tone } from './draw/sound-asset.ts';
export { sounds } from './host/sound/sounds.ts';
export type { PlayedSound, PlayOptions, Sounds } from './host/sound/sounds.ts';

// The draw list
export type { Assets, FileSource, FrameAsset, ImageAsset, LoadProgress } from './draw/assets.ts';
export type { Backend } from './draw/backend.ts';
export { screenToSurface, screenToWorld, surfaceToScreen, visibleBounds, worldToScreen } from './draw/coordinates.ts';
export { DrawList } from './draw/draw-list.ts';
export { gridFrames } from './draw/grid-frames.ts';
export { DrawFlag } from './draw/items.ts';
export type { DrawStyle, TextStyle, TriangleMesh } from './draw/items.ts';
export type { View } from './draw/view.ts';
