// The public names. Each is kept for ever: see docs/contributing.md.

// The world
export { AbleError, isAbleError } from './src/errors.ts';
export type { Checked, Entity, EntityRef, Has, Id } from './src/entities/proof.ts';
export { data } from './src/fields/data.ts';
export type {
  Columns,
  EntityColumn,
  EntityField,
  Field,
  FieldType,
  Inputs,
  Schema,
  Values,
} from './src/fields/field.ts';
export { f32, f64, i16, i32, i8, u16, u32, u8 } from './src/fields/numbers.ts';
export type { NumberField, NumberOptions } from './src/fields/numbers.ts';
export { bool, choice, color, entity, text } from './src/fields/others.ts';
export type { Random } from './src/maths/random.ts';
export { definePrefab } from './src/prefabs/prefab.ts';
export type { Ingredient, Prefab, PrefabOptions } from './src/prefabs/prefab.ts';
export type { Query } from './src/queries/query.ts';
export { added, anyOf, changed, not, removed } from './src/queries/terms.ts';
export type { Filter, Selector, Term } from './src/queries/terms.ts';
export type { LoadOptions, ReadFile } from './src/scenes/load-assets.ts';
export { defineScene } from './src/scenes/scene.ts';
export type { Scene, SceneDetails, SceneOptions, SceneWorldOptions } from './src/scenes/scene.ts';
export { defineSystem } from './src/schedule/system.ts';
export type {
  Phase,
  ScheduledSystem,
  Step,
  System,
  SystemOptions,
  SystemRef,
  SystemWatcher,
} from './src/schedule/system.ts';
export { defineComponent } from './src/stores/component.ts';
export type { Component, ComponentOptions, ComponentType, Initializer } from './src/stores/component.ts';
export { defineResource, type Resource, type ResourceType } from './src/stores/resource.ts';
export { defineTable } from './src/stores/table.ts';
export type { Table, TableOptions, TableType } from './src/stores/table.ts';
export { createWorld } from './src/world/create-world.ts';
export type { KernelEngine, WorldOptions } from './src/world/options.ts';
export type { World } from './src/world/world.ts';
export { Position } from './components/position.ts';
export { Velocity } from './components/velocity.ts';
export { defineEvent, events } from './src/events/event.ts';
export type { EventOptions, EventQueue, EventType } from './src/events/event.ts';
export { createSignal, type Signal } from './src/events/signal.ts';

// Kernels, aggregates and maths
export { aggregate, type Aggregate } from './src/kernels/aggregates/aggregate.ts';
export type {
  KernelContext,
  KernelFloat,
  KernelInt,
  KernelMask,
  KernelOperand,
} from './src/kernels/graph/value-types.ts';
export { defineKernel, type KernelBindings, type KernelFields } from './src/kernels/kernel.ts';
export { atan2, clamp, cos, exp, lerp, pow, sin } from './src/maths/index.ts';

// Operations, commands, reflection and documents
export type { OperationOptions } from './src/operations/cases.ts';
export { defineOperation } from './src/operations/operation.ts';
export { definePairOperation } from './src/operations/pair-operation.ts';
export type { BoundPairOperation, PairOperation, PairOptions } from './src/operations/pair-operation.ts';
export type { BoundOperation, Operation } from './src/operations/types.ts';
export { defineCommand, type BoundCommand, type Command } from './src/commands/command.ts';
export { undoHistory, type UndoHistory } from './src/commands/history.ts';
export { getField, setField } from './src/reflection/by-name.ts';
export { countByCapability, countByPrefab, countRestores } from './src/reflection/counts.ts';
export { listPrefabs, listResources } from './src/reflection/definitions.ts';
export { reflect, type CapabilityInfo, type FieldInfo } from './src/reflection/reflect.ts';
export { readDocument } from './src/documents/read.ts';
export { defineRegistry, type Registry } from './src/documents/registry.ts';
export { writeDocument, type DocumentOptions } from './src/documents/write.ts';

// Tasks, searches and parameters
export { Modulated, Parameter, Smoothed, Unsettled } from './components/parameter.ts';
export { Tasks } from './components/tasks.ts';
export { parameterPlugin, resetParameter, setParameter } from './plugins/parameters.ts';
export { queueTasks, replaceTasks, taskPlugin } from './plugins/tasks.ts';
export type { TaskOptions } from './plugins/tasks.ts';
export type { Edges, Graph } from './src/search/graph.ts';
export { gridGraph, type GridGraphOptions } from './src/search/grid-graph.ts';
export { hierarchyGraph } from './src/search/hierarchy-graph.ts';
export type { FrontierKind, Search } from './src/search/search.ts';
export { createSearch } from './src/search/traversal.ts';
export { parallel, perform, performFor, repeat, sequence, wait, waitWhile } from './src/sequences/task.ts';
export type { Task } from './src/sequences/task.ts';

// Shapes and meshes
export type { Bounds, Point } from './src/geometry/plane.ts';
export { Cell, Face } from './components/face.ts';
export { Interpolatable } from './components/interpolatable.ts';
export { blendStates } from './plugins/blend-states.ts';
export { meshOf } from './plugins/mesh.ts';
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
export { describeSave, type SaveSummary } from './src/saves/describe-save.ts';
export { loadWorld, type LoadWorldOptions } from './src/saves/load-world.ts';
export { saveWorld } from './src/saves/save-world.ts';
export type { SaveSlot, SaveSlots } from './src/saves/slots.ts';
export { findDifference, type Difference, type DifferenceOptions } from './src/state/find-difference.ts';
export type { Snapshot } from './src/state/snapshot.ts';

// The loop, input, sound and game states
export { createGame } from './src/loop/create-game.ts';
export { actions } from './src/input/actions.ts';
export type { Action, Actions, Axis, Direction } from './src/input/actions.ts';
export { defineActions } from './src/input/bindings.ts';
export type { ActionMap, AxisBinding, Binding, DirectionBinding } from './src/input/bindings.ts';
export type { Input, InputEvent, Pointer } from './src/input/input.ts';
export { createManualClock, type Clock, type ManualClock } from './src/loop/clock.ts';
export type { Device, Game, GameOptions } from './src/loop/game.ts';
export type { SoundAsset, Tone } from './src/sound/sound-asset.ts';
export { sounds } from './src/sound/sounds.ts';
export type { PlayedSound, PlayOptions, Sounds } from './src/sound/sounds.ts';
export { defineStates, type StatesType } from './src/game-states/define-states.ts';
export { states, type States } from './src/game-states/states.ts';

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
export { Acceleration } from './components/acceleration.ts';
export { Fading, Recoloring, Resizing } from './components/ageing.ts';
export { Animated, AnimationEnded } from './components/animated.ts';
export { Button, ButtonClicked } from './components/button.ts';
export { CameraBounds, Follow, Orbit, PanZoom, Shake } from './components/camera-controls.ts';
export { Camera } from './components/camera.ts';
export { Caption } from './components/caption.ts';
export { Drag } from './components/drag.ts';
export { Emitter } from './components/emitter.ts';
export { Fillable } from './components/fillable.ts';
export { HudState } from './components/hud-state.ts';
export { Hud } from './components/hud.ts';
export { Layer } from './components/layer.ts';
export { Lifetime } from './components/lifetime.ts';
export { LocalTransform } from './components/local-transform.ts';
export { Opacity } from './components/opacity.ts';
export { Outline } from './components/outline.ts';
export { PreviousPose } from './components/previous-pose.ts';
export { Rotation } from './components/rotation.ts';
export { Scale } from './components/scale.ts';
export { Circle, Hexagon, Polygon, Rectangle, Square } from './components/shapes.ts';
export { Spin } from './components/spin.ts';
export { Sprite } from './components/sprite.ts';
export { Stick } from './components/stick.ts';
export { Time } from './components/time.ts';
export { Timer, TimerRang } from './components/timer.ts';
export { Tween, TweenEnded } from './components/tween.ts';
export { animationPlugin } from './plugins/animation.ts';
export { cameraPlugin } from './plugins/camera.ts';
export { hudPlugin } from './plugins/hud.ts';
export { lifetimePlugin } from './plugins/lifetime.ts';
export { motionPlugin } from './plugins/motion.ts';
export { burst, particlePlugin, type BurstOptions } from './plugins/particles.ts';
export { picturePlugin, type PictureOptions } from './plugins/picture.ts';
export { shakePlugin } from './plugins/shake.ts';
export { teleport } from './plugins/teleport.ts';
export { timePlugin } from './plugins/time.ts';
export { timerPlugin } from './plugins/timer.ts';
export { attachTo, transformPlugin } from './plugins/transform.ts';
export { tween, tweenPlugin, type TweenOptions } from './plugins/tween.ts';
export { warningPlugin, type WarningOptions } from './plugins/warning.ts';
export type { Easing } from './src/maths/easings.ts';
export type { SpriteAnimation, SpriteSheet } from './systems/animation/clips.ts';
export { applyVelocity } from './systems/motion/apply-velocity.ts';

// Collisions and tile maps
export { ArcadeBody, Gravity } from './components/arcade-body.ts';
export { Collider } from './components/collider.ts';
export { Solid } from './components/solid.ts';
export { arcadePlugin, type ArcadeOptions } from './plugins/arcade.ts';
export { collisionPlugin } from './plugins/collision.ts';
export { collisions, contacts } from './plugins/contacts.ts';
export type { Contact, ContactQuery } from './plugins/contacts.ts';
export { separations, type SeparationQuery } from './plugins/separations.ts';
export { spatialQuery } from './plugins/spatial-query.ts';
export type { AreaHits, RayHit, SpatialQuery } from './plugins/spatial-query.ts';
export { AnimatedTile, MapObject, TileLayer, TileMap } from './components/tile-map.ts';
export { tileMapPlugin } from './plugins/tile-map.ts';
export { loadMaps } from './plugins/tiles/load-maps.ts';
export { spawnMap, type SpawnMapOptions } from './plugins/tiles/spawn-map.ts';
export { tileGrid, type TileGrid } from './plugins/tiles/tile-grid.ts';
export type { MapAsset, MapAssets } from './systems/tiles/map-assets.ts';
