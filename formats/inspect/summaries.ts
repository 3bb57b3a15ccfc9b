import { polygonCentroid, polygonPerimeter, polygonSignedArea } from '../../src/maths/polygon.ts';
import type { Atlas } from '../atlas/types.ts';
import type { PolygonRings } from '../polygon.ts';
import { GID_MASK } from '../tiled/cells.ts';
import type { TiledMap, TiledTileLayer } from '../tiled/types.ts';

type Pair = [number, number];
type Quad = [number, number, number, number];

/** A map's layers in figures. Offset, opacity and visibility include the enclosing groups. */
export interface MapSummary {
  /** Tells it from other summaries. */
  kind: 'map';
  /** The shape and arrangement of its cells. */
  orientation: TiledMap['orientation'];
  /** The levels of an LDtk project. Each is the group of its layers. */
  levels?: string[];
  /** What each tile layer holds. */
  tileLayers: {
    name: string;
    groups: string[];
    offset: Pair;
    opacity: number;
    visible: boolean;
    nonEmpty: number;
    gidSum: number;
    flipped: number;
    /** The least and greatest column and row that hold a tile. */
    bounds: Quad | null;
  }[];
  /** How many objects each object layer holds. */
  objectLayers: { name: string; objects: number }[];
}

/** An atlas's frames and tags. A tag's duration counts each of its frames once. */
export interface AtlasSummary {
  /** Tells it from other summaries. */
  kind: 'atlas';
  /** The length of `frames`. */
  frameCount: number;
  /** The sum of all frames' durations, in milliseconds. */
  totalDurationMs: number;
  /** Its named animations. */
  tags: { name: string; from: number; to: number; direction: string; durationMs: number }[];
  /** In file order. */
  frames: { name: string; sheetRect: Quad; rotated: boolean; trimOffset: Pair; sourceSize: Pair; durationMs: number }[];
}

/** The measures of a polygon's outline. Holes are ignored. */
export interface PolygonSummary {
  /** Tells it from other summaries. */
  kind: 'polygon';
  /** Never negative. */
  area: number;
  /** The area, with a sign that tells which way the outline winds. */
  signedArea: number;
  /** The length of the closed outline. */
  perimeter: number;
  /** x and y of the centre of its area. */
  centroid: Pair;
}

export function summarizeMap({ orientation, layers }: TiledMap): MapSummary {
  return {
    kind: 'map',
    orientation,
    tileLayers: layers.filter((layer) => layer.kind === 'tiles').map(summarizeTileLayer),
    objectLayers: layers
      .filter((layer) => layer.kind === 'objects')
      .map(({ name, objects }) => ({ name, objects: objects.length })),
  };
}

/** `maps` are named with an empty prefix. */
export function summarizeLevels(maps: ReadonlyMap<string, TiledMap>): MapSummary {
  const levels = [...maps].map(([name, map]) => ({ level: name.slice(1), ...summarizeMap(map) }));
  return {
    kind: 'map',
    orientation: 'orthogonal',
    levels: levels.map(({ level }) => level),
    tileLayers: levels.flatMap(({ level, tileLayers }) => tileLayers.map((layer) => ({ ...layer, groups: [level] }))),
    objectLayers: levels.flatMap(({ level, objectLayers }) =>
      objectLayers.map((layer) => ({ ...layer, name: `${level} / ${layer.name}` })),
    ),
  };
}

function summarizeTileLayer(layer: TiledTileLayer): MapSummary['tileLayers'][number] {
  let nonEmpty = 0;
  let gidSum = 0;
  let flipped = 0;
  for (const block of layer.blocks.values()) {
    for (let i = 0; i < block.length; i++) {
      if (block[i] !== 0) nonEmpty++;
      if (block[i] > GID_MASK) flipped++;
      gidSum += block[i] & GID_MASK;
    }
  }
  const { name, opacity, visible, bounds } = layer;
  return {
    name,
    groups: layer.groups.map((group) => group.name),
    offset: [layer.offsetX, layer.offsetY],
    opacity,
    visible,
    nonEmpty,
    gidSum,
    flipped,
    bounds: bounds && [bounds.left, bounds.top, bounds.right, bounds.bottom],
  };
}

export function summarizeAtlas({ frames, tags }: Atlas): AtlasSummary {
  const starts = [0];
  for (const frame of frames) starts.push(starts[starts.length - 1] + frame.durationMs);
  return {
    kind: 'atlas',
    frameCount: frames.length,
    totalDurationMs: starts[frames.length],
    tags: tags.map(({ name, from, to, direction }) => {
      return { name, from, to, direction, durationMs: starts[to + 1] - starts[from] };
    }),
    frames: frames.map((frame) => ({
      name: frame.name,
      sheetRect: [frame.x, frame.y, frame.width, frame.height],
      rotated: frame.rotated,
      trimOffset: [frame.trimX, frame.trimY],
      sourceSize: [frame.sourceWidth, frame.sourceHeight],
      durationMs: frame.durationMs,
    })),
  };
}

export function summarizePolygon({ outline }: PolygonRings): PolygonSummary {
  const signedArea = polygonSignedArea(outline);
  const { x, y } = polygonCentroid(outline, { x: 0, y: 0 });
  const perimeter = polygonPerimeter(outline);
  return { kind: 'polygon', area: Math.abs(signedArea), signedArea, perimeter, centroid: [x, y] };
}
