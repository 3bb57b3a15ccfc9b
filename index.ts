// The public names. Each is kept for ever: see docs/contributing.md.

// The core
export * from './src/index.ts';

// Places
export { Position } from './components/transforms.ts';
export { Velocity } from './components/motion.ts';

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

// Game states
export { defineStates, type StatesType } from './components/states.ts';
export { states } from './systems/states/plugin.ts';
export type { States } from './systems/states/states.ts';

// The back ends that need no browser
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
export { DisabledByParent, Family } from './components/families.ts';
export { familyPlugin } from './systems/families/plugin.ts';
export { attachTo, transformPlugin } from './systems/transforms/plugin.ts';
export { tween, tweenPlugin, type TweenOptions } from './systems/tweens/plugin.ts';
export { warningPlugin, type WarningOptions } from './systems/warnings/plugin.ts';
export type { Easing } from './components/tweens.ts';
export type { SpriteAnimation, SpriteSheet } from './systems/animation/clips.ts';
export { applyVelocity } from './systems/motion/apply-velocity.ts';

// Text and menus
export { Numeral, Reveal, TextBox, TextShadow } from './components/text.ts';
export { Layout, LayoutItem, Menu, Panel, Slider, Toggle, ValueChanged } from './components/widgets.ts';
export type { BitmapFont, Glyph } from './formats/fonts/types.ts';
export { measureText, type TextMeasure } from './systems/text/measure-text.ts';
export { letteringPlugin, textPlugin } from './systems/text/plugin.ts';
export { arrange, widgetPlugin } from './systems/widgets/plugin.ts';

// Effects and passes
export {
  BackendObject,
  Blend,
  CameraTexture,
  Clip,
  Darkness,
  Filtered,
  Flash,
  LayerRange,
  Light,
  Mask,
  SeenBy,
  Viewport,
} from './components/effects.ts';
export { cameraAt, effectsPlugin, filterUniforms } from './systems/effects/plugin.ts';

// Collisions and tile maps
export { ArcadeBody, Gravity } from './components/physics.ts';
export { Collider } from './components/physics.ts';
export { Solid } from './components/physics.ts';
export { arcadePlugin, type ArcadeOptions } from './systems/physics/plugin.ts';
export { collisionPlugin } from './systems/physics/plugin.ts';
export { showPhysics } from './systems/physics-debug/plugin.ts';
export { collisions, contacts } from './systems/physics/contacts.ts';
export type { Contact, ContactQuery } from './systems/physics/contacts.ts';
export { separations, type SeparationQuery } from './systems/physics/separations.ts';
export { spatialQuery } from './systems/physics/spatial-query.ts';
export type { AreaHits, RayHit, SpatialQuery } from './systems/physics/spatial-query.ts';
export { AnimatedTile, type LegendTile, MapObject, type SolidMarks, TileLayer, TileMap } from './components/tiles.ts';
export { tileMapPlugin } from './systems/tiles/plugin.ts';
export { loadMaps } from './systems/tiles/load-maps.ts';
export { spawnMap, type SpawnMapOptions } from './systems/tiles/spawn-map.ts';
export { tileGrid, type TileGrid } from './systems/tiles/tile-grid.ts';
export { spawnLevel, type SpawnLevelOptions } from './systems/tiles/spawn-level.ts';
export { tilePaths, type TilePath, type TilePathOptions, type TilePaths } from './systems/tiles/tile-paths.ts';
export type { MapAsset, MapAssets } from './systems/tiles/map-assets.ts';

// A whole game
export { gamePlugin, type GamePluginOptions } from './systems/game/plugin.ts';
export { watch, type Watched } from './systems/watching/watch.ts';
