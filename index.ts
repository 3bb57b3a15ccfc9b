// The public names. Each is kept for ever: see docs/contributing.md.

// The world
export { AbleError, isAbleError } from './src/checks/errors.ts';
export type { Checked, Entity, EntityRef, Has, Id } from './src/ecs/entities/proof.ts';
export { data } from './src/ecs/fields/data.ts';
export type {
  Columns,
  EntityColumn,
  EntityField,
  Field,
  FieldType,
  Inputs,
  Schema,
  Values,
} from './src/ecs/fields/field.ts';
export { f32, f64, i16, i32, i8, u16, u32, u8 } from './src/ecs/fields/numbers.ts';
export type { NumberField, NumberOptions } from './src/ecs/fields/numbers.ts';
export { bool, choice, color, entity, text } from './src/ecs/fields/others.ts';
export type { Random } from './src/maths/random.ts';
export { definePrefab } from './src/ecs/prefabs/prefab.ts';
export type { Ingredient, Prefab, PrefabOptions } from './src/ecs/prefabs/prefab.ts';
export type { Query } from './src/ecs/queries/query.ts';
export { added, anyOf, changed, not, removed } from './src/ecs/queries/terms.ts';
export type { Filter, Selector, Term } from './src/ecs/queries/terms.ts';
export type { LoadOptions, ReadFile } from './src/world/scenes/load-assets.ts';
export { defineScene } from './src/world/scenes/scene.ts';
export type { Scene, SceneDetails, SceneOptions, SceneWorldOptions } from './src/world/scenes/scene.ts';
export { defineSystem } from './src/ecs/schedule/system.ts';
export type {
  Phase,
  ScheduledSystem,
  Step,
  System,
  SystemOptions,
  SystemRef,
  SystemWatcher,
} from './src/ecs/schedule/system.ts';
export { defineComponent } from './src/ecs/stores/component.ts';
export type { Component, ComponentOptions, ComponentType, Initializer } from './src/ecs/stores/component.ts';
export { defineResource, type Resource, type ResourceType } from './src/ecs/stores/resource.ts';
export { defineTable } from './src/ecs/stores/table.ts';
export type { Table, TableOptions, TableType } from './src/ecs/stores/table.ts';
export { createWorld } from './src/world/create-world.ts';
export type { KernelEngine, WorldOptions } from './src/ecs/options.ts';
export type { World } from './src/ecs/world.ts';
export { Position } from './components/transforms.ts';
export { Velocity } from './components/motion.ts';
export { defineEvent, events } from './src/ecs/events/event.ts';
export type { EventOptions, EventQueue, EventType } from './src/ecs/events/event.ts';
export { createSignal, type Signal } from './src/ecs/events/signal.ts';

// Kernels, aggregates and maths
export { aggregate, type Aggregate } from './src/kernels/aggregates/aggregate.ts';
export type {
  KernelContext,
  KernelFloat,
  KernelInt,
  KernelMask,
  KernelOperand,
} from './src/kernels/graph/value-types.ts';
export { defineSimd } from './src/kernels/define-simd.ts';
export { defineKernel, type KernelBindings, type KernelFields } from './src/kernels/kernel.ts';
export { atan2, clamp, cos, exp, lerp, pow, sin } from './src/maths/index.ts';

// Operations, commands, reflection and documents
export type { OperationOptions } from './src/operations/cases.ts';
export { defineOperation } from './src/operations/operation.ts';
export { definePairOperation } from './src/operations/pair-operation.ts';
export type { BoundPairOperation, PairOperation, PairOptions } from './src/operations/pair-operation.ts';
export type { BoundOperation, Operation } from './src/operations/types.ts';
export { defineCommand, type BoundCommand, type Command } from './src/operations/commands/command.ts';
export { undoHistory, type UndoHistory } from './src/operations/commands/history.ts';
export { getField, setField } from './src/world/reflection/by-name.ts';
export { countByCapability, countByPrefab, countRestores } from './src/world/reflection/counts.ts';
export { listPrefabs, listResources } from './src/world/reflection/definitions.ts';
export { reflect, type CapabilityInfo, type FieldInfo } from './src/world/reflection/reflect.ts';
export { readDocument } from './src/state/documents/read.ts';
export { defineRegistry, type Registry } from './src/state/documents/registry.ts';
export { writeDocument, type DocumentOptions } from './src/state/documents/write.ts';

// Tasks, searches and parameters
export { Modulated, Parameter, Smoothed, Unsettled } from './components/parameters.ts';
export { Tasks } from './components/tasks.ts';
export { parameterPlugin, resetParameter, setParameter } from './systems/parameters/plugin.ts';
export { queueTasks, replaceTasks, taskPlugin } from './systems/tasks/plugin.ts';
export type { TaskOptions } from './systems/tasks/plugin.ts';
export type { Edges, Graph } from './systems/searches/graph.ts';
export { gridGraph, type GridGraphOptions } from './systems/searches/grid-graph.ts';
export { hierarchyGraph } from './systems/searches/hierarchy-graph.ts';
export type { FrontierKind, Search } from './systems/searches/search.ts';
export { createSearch } from './systems/searches/traversal.ts';
export type { Task } from './components/tasks.ts';
export { parallel, perform, performFor, repeat, sequence, wait, waitWhile } from './systems/tasks/task.ts';

// Shapes and meshes
export type { Bounds, Point } from './src/maths/plane.ts';
export { Cell, Face } from './components/meshes.ts';
export { Interpolatable } from './components/blending.ts';
export { blendStates } from './systems/blending/blend-states.ts';
export { meshOf } from './systems/meshes/mesh-of.ts';
export type { Mesh } from './systems/meshes/mesh-types.ts';
export { area } from './systems/shapes/area.ts';
export { centroid } from './systems/shapes/centroid.ts';
export { containsPoint } from './systems/shapes/contains-point.ts';
export { overlaps } from './systems/shapes/overlaps.ts';
export { perimeter } from './systems/shapes/perimeter.ts';

// Snapshots, saves, replays and rollback
export { createRollback } from './src/replays/create-rollback.ts';
export { describeReplay, type ReplaySummary } from './src/replays/describe-replay.ts';
export type { PlayerInput } from './src/replays/input-log.ts';
export { openReplay } from './src/replays/open-replay.ts';
export type { Playback, ReplayMismatch, ReplayOptions, StepInput } from './src/replays/open-replay.ts';
export { recordReplay, type Recording, type RecordOptions } from './src/replays/record-replay.ts';
export type { Rollback, RollbackOptions } from './src/replays/rollback.ts';
export { describeSave, type SaveSummary } from './src/state/saves/describe-save.ts';
export { loadWorld, type LoadWorldOptions } from './src/state/saves/load-world.ts';
export { saveWorld } from './src/state/saves/save-world.ts';
export type { SaveSlot, SaveSlots } from './src/state/saves/slots.ts';
export { findDifference, type Difference, type DifferenceOptions } from './src/state/find-difference.ts';
export type { Snapshot } from './src/state/snapshot.ts';

// The loop, input, sound and game states
export { createGame } from './src/host/loop/create-game.ts';
export { actions } from './src/host/input/actions.ts';
export type { Action, Actions, Axis, Direction } from './src/host/input/actions.ts';
export { defineActions } from './src/host/input/bindings.ts';
export type { ActionMap, AxisBinding, Binding, DirectionBinding } from './src/host/input/bindings.ts';
export type { Input, InputEvent, Pointer } from './src/ecs/input.ts';
export { createManualClock, type Clock, type ManualClock } from './src/host/loop/clock.ts';
export type { Device, Game, GameOptions } from './src/host/loop/game.ts';
export type { SoundAsset, Tone } from './src/draw/sound-asset.ts';
export { sounds } from './src/host/sound/sounds.ts';
export type { PlayedSound, PlayOptions, Sounds } from './src/host/sound/sounds.ts';
export { defineStates, type StatesType } from './systems/states/define-states.ts';
export { states, type States } from './systems/states/states.ts';

// The draw list, and the back ends that need no browser
export type { Assets, FileSource, FrameAsset, ImageAsset, LoadProgress } from './src/draw/assets.ts';
export type { Backend } from './src/draw/backend.ts';
export {
  screenToSurface,
  screenToWorld,
  surfaceToScreen,
  visibleBounds,
  worldToScreen,
} from './src/draw/coordinates.ts';
export { DrawList } from './src/draw/draw-list.ts';
export { gridFrames } from './src/draw/grid-frames.ts';
export { DrawFlag } from './src/draw/items.ts';
export type { DrawStyle, TextStyle, TriangleMesh } from './src/draw/items.ts';
export type { View } from './src/draw/view.ts';
export { createHeadlessBackend, type HeadlessBackend } from './backends/headless/headless-backend.ts';
export type { DrawnItem } from './backends/headless/read-items.ts';
export { createSvgBackend, type SvgBackend } from './backends/svg/svg-backend.ts';
export { toSvg, type SvgOptions } from './backends/svg/to-svg.ts';

// Motion, pictures, cameras and time
export { Acceleration } from './components/motion.ts';
export { Fading, Recoloring, Resizing } from './components/particles.ts';
export { Animated, AnimationEnded } from './components/animation.ts';
export { Button, ButtonClicked } from './components/hud.ts';
export { CameraBounds, Follow, Orbit, PanZoom, Shake } from './components/cameras.ts';
export { Camera } from './components/pictures.ts';
export { Caption } from './components/pictures.ts';
export { Drag } from './components/motion.ts';
export { Emitter } from './components/particles.ts';
export { Fillable } from './components/pictures.ts';
export { HudState } from './components/hud.ts';
export { Hud } from './components/pictures.ts';
export { Layer } from './components/pictures.ts';
export { Lifetime } from './components/lifetimes.ts';
export { LocalTransform } from './components/transforms.ts';
export { Opacity } from './components/pictures.ts';
export { Outline } from './components/pictures.ts';
export { PreviousPose } from './components/pictures.ts';
export { Rotation } from './components/transforms.ts';
export { Scale } from './components/transforms.ts';
export { Circle, Hexagon, Polygon, Rectangle, Square } from './components/shapes.ts';
export { Spin } from './components/motion.ts';
export { Sprite } from './components/pictures.ts';
export { Stick } from './components/hud.ts';
export { Time } from './components/time.ts';
export { Timer, TimerRang } from './components/timers.ts';
export { Tween, TweenEnded } from './components/tweens.ts';
export { animationPlugin } from './systems/animation/plugin.ts';
export { cameraPlugin } from './systems/cameras/plugin.ts';
export { hudPlugin, menuGuard } from './systems/hud/plugin.ts';
export { lifetimePlugin } from './systems/lifetimes/plugin.ts';
export { motionPlugin } from './systems/motion/plugin.ts';
export { burst, particlePlugin, type BurstOptions } from './systems/particles/plugin.ts';
export { picturePlugin, type PictureOptions } from './systems/pictures/plugin.ts';
export { shakePlugin } from './systems/cameras/plugin.ts';
export { screenHeight, screenWidth } from './systems/pictures/screen-size.ts';
export { teleport } from './systems/pictures/teleport.ts';
export { timePlugin } from './systems/time/plugin.ts';
export { timerPlugin } from './systems/timers/plugin.ts';
export { attachTo, transformPlugin } from './systems/transforms/plugin.ts';
export { tween, tweenPlugin, type TweenOptions } from './systems/tweens/plugin.ts';
export { warningPlugin, type WarningOptions } from './systems/warnings/plugin.ts';
export type { Easing } from './components/tweens.ts';
export type { SpriteAnimation, SpriteSheet } from './systems/animation/clips.ts';
export { applyVelocity } from './systems/motion/apply-velocity.ts';

// Collisions and tile maps
export { ArcadeBody, Gravity } from './components/physics.ts';
export { Collider } from './components/physics.ts';
export { Solid } from './components/physics.ts';
export { arcadePlugin, type ArcadeOptions } from './systems/physics/plugin.ts';
export { collisionPlugin } from './systems/physics/plugin.ts';
export { collisions, contacts } from './systems/physics/contacts.ts';
export type { Contact, ContactQuery } from './systems/physics/contacts.ts';
export { separations, type SeparationQuery } from './systems/physics/separations.ts';
export { spatialQuery } from './systems/physics/spatial-query.ts';
export type { AreaHits, RayHit, SpatialQuery } from './systems/physics/spatial-query.ts';
export { AnimatedTile, MapObject, TileLayer, TileMap } from './components/tiles.ts';
export { tileMapPlugin } from './systems/tiles/plugin.ts';
export { loadMaps } from './systems/tiles/load-maps.ts';
export { spawnMap, type SpawnMapOptions } from './systems/tiles/spawn-map.ts';
export { tileGrid, type TileGrid } from './systems/tiles/tile-grid.ts';
export type { MapAsset, MapAssets } from './systems/tiles/map-assets.ts';
