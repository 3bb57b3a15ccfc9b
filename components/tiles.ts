import { bool, color, data, defineComponent, defineResource, f64, i32, text } from '../src/index.ts';
import { Layer, Opacity, Sprite } from './pictures.ts';
import { Position } from './transforms.ts';

/** Is a spawned map: the parent of its layers and objects. */
export const TileMap = defineComponent('TileMap', {
  /** Its name among the scene's assets. */
  map: text(),
  /** The pixels that its cells cover. */
  left: f64(),
  top: f64(),
  width: f64({ min: 0 }),
  height: f64({ min: 0 }),
});

/** The cells that differ from the file, by patch of the map: column, row and cell of each in turn. */
export type TileChanges = Readonly<Record<string, readonly number[]>>;

/** Shows a tile layer or an image layer of a map, whose origin is at the position. */
export const TileLayer = defineComponent(
  'TileLayer',
  {
    map: text(),
    /** Its place among the layers of the map. */
    index: i32({ min: 0 }),
    /** A hidden layer still collides. */
    visible: bool({ default: true }),
    /** Multiplies its colours. */
    tint: color(),
    /** Written by `tileGrid(…).set`. */
    changes: data<TileChanges>({ default: {} }),
  },
  { requires: [Position, Layer, Opacity] },
);

/** Came from an object of a map. Its position is the centre of that object. */
export const MapObject = defineComponent('MapObject', { name: text(), className: text() }, { requires: [Position] });

/** Has its sprite follow the animation of a tile. */
export const AnimatedTile = defineComponent('AnimatedTile', { map: text(), gid: i32() }, { requires: [Sprite] });

/** The seconds for which tiles have been animated. */
export const TileClock = defineResource('TileClock', { time: f64() });
