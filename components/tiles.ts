import { refineField } from '../src/extend.ts';
import { bool, color, data, defineComponent, defineResource, f64, i32, type Prefab, text } from '../src/index.ts';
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

/** How a map's author marked its ground. Whatever has any of these marks counts. */
export type SolidMarks = {
  /** The names of tile layers, object layers or groups. */
  readonly layers?: readonly string[];
  /** The names of properties of tiles, objects or layers; in LDtk, of tags and of groups of IntGrid values. */
  readonly properties?: readonly string[];
  /** IntGrid values or their names, classes, or Tiled's global ids: in all layers, or by the name of a layer. */
  readonly values?: readonly (string | number)[] | Readonly<Record<string, readonly (string | number)[]>>;
};

/** The marks that a map was spawned with. */
export type MapMarks = { readonly solid?: SolidMarks; readonly oneWay?: SolidMarks };

/** A kind of tile in the legend of `spawnLevel`. With neither image nor colour it is unseen. */
export type LegendTile = {
  /** Its name among the scene's assets. It is stretched to the cell. */
  readonly image?: string;
  /** The name or number of a frame of that image. */
  readonly frame?: string | number;
  /** It fills the cell, or tints the image. */
  readonly color?: number | string;
  /** Whether it stops bodies and paths. */
  readonly solid?: boolean;
  /** Whether it stops only what comes from above. */
  readonly oneWay?: boolean;
  /** What it costs a path to enter it. */
  readonly cost?: number;
  /** Is spawned on each cell that has it. */
  readonly prefab?: Prefab;
};

/** As a save holds it. */
export type StoredTile = Omit<LegendTile, 'color' | 'prefab'> & { readonly color?: number };

/** The tiles of a level that has no file. */
export type LevelSource = {
  /** As text, which is hashed far faster than arrays of numbers. */
  readonly rows: readonly string[];
  /** What stands between the symbols of a row. With '', each code point is one. */
  readonly separator: string;
  readonly legend: Readonly<Record<string, StoredTile>>;
  readonly tileSize: number;
};

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === 'string';
const isFlag: Test = (value) => typeof value === 'boolean';
const isSymbol: Test = (value) => isText(value) || Number.isFinite(value);
const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
const recordOf =
  (test: Test): Test =>
  (value) =>
    isObject(value) && Object.values(value).every(test);
const someOf =
  (tests: Record<string, Test>): Test =>
  (value) =>
    isObject(value) &&
    Object.entries(value).every(
      ([key, member]) => member === undefined || (Object.hasOwn(tests, key) && tests[key](member)),
    );

export const isSolidMarks = someOf({
  layers: listOf(isText),
  properties: listOf(isText),
  values: (value) => listOf(isSymbol)(value) || recordOf(listOf(isSymbol))(value),
});

export const isStoredTile = someOf({
  image: isText,
  frame: isSymbol,
  color: (value) => typeof value === 'number' && value === (value & 0xffffff),
  solid: isFlag,
  oneWay: isFlag,
  cost: (value) => typeof value === 'number' && value >= 0 && value < Infinity,
});

const isMapMarks = someOf({ solid: isSolidMarks, oneWay: isSolidMarks });
const isLevelSource = someOf({
  rows: listOf(isText),
  separator: isText,
  legend: recordOf(isStoredTile),
  tileSize: (value) => typeof value === 'number' && value >= 1,
});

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
    /** The `solid` and `oneWay` options of `spawnMap`. */
    marks: refineField(data<MapMarks | null>({ default: null }), {
      accepts: (value) => value === null || isMapMarks(value),
      expected: 'null, or { solid, oneWay } as spawnMap takes them',
      later: true,
    }),
    /** The rows and legend of `spawnLevel`, in place of a file. */
    source: refineField(data<LevelSource | null>({ default: null }), {
      accepts: (value) => value === null || (isLevelSource(value) && Object.keys(value ?? {}).length === 4),
      expected: 'null, or { rows, separator, legend, tileSize } as spawnLevel writes them',
      later: true,
    }),
  },
  { requires: [Position, Layer, Opacity] },
);

/** Came from an object of a map. Its position is the centre of that object. */
export const MapObject = defineComponent('MapObject', { name: text(), className: text() }, { requires: [Position] });

/** Has its sprite follow the animation of a tile. */
export const AnimatedTile = defineComponent('AnimatedTile', { map: text(), gid: i32() }, { requires: [Sprite] });

/** The seconds for which tiles have been animated. */
export const TileClock = defineResource('TileClock', { time: f64() });
