import { show } from '../src/checks/errors.ts';
import { isRecord, toNumber } from './files/fields.ts';
import { parseJson } from './files/json.ts';
import type { FileContent } from './files/read.ts';
import { badFile } from './files/refusals.ts';
import { decodeText } from './files/text.ts';

/** Products of three coordinates this large are still finite, so no measure overflows. */
const LARGEST_COORDINATE = 1e90;

/** Rings of flat x, y pairs, as the file has them. */
export interface PolygonRings {
  /** The outer ring. */
  outline: Float64Array;
  /** The rings that are cut out of it. */
  holes: Float64Array[];
}

/**
 * Reads one polygon from JSON: an array of rings, one ring, or GeoJSON.
 * A ring holds `[x, y]` pairs, `{ x, y }` objects or flat numbers. `path` names the file in errors.
 */
export function parsePolygon(content: FileContent, path = 'the polygon'): PolygonRings {
  return polygonFromJson(parseJson(decodeText(content, path), path), path);
}

/** As `parsePolygon`, for JSON that is already parsed. */
export function polygonFromJson(json: unknown, path: string): PolygonRings {
  const value = isRecord(json) ? geoJsonRings(json, path) : json;
  if (!Array.isArray(value)) throw badFile(path, `a polygon must be an array of points or rings, not ${show(value)}`);
  const first: unknown = value[0];
  const holdsRings = Array.isArray(first) && (typeof first[0] === 'object' || first.length > 4 || first.length === 0);
  const rings: unknown[] = holdsRings ? value : [value];
  const [outline, ...holes] = rings.map((ring, index) => readRing(ring, `ring ${index}`, path));
  if (outline.length === 0) throw badFile(path, 'the polygon has no points');
  return { outline, holes };
}

function geoJsonRings(json: unknown, path: string): unknown {
  if (!isRecord(json)) throw badFile(path, `its GeoJSON geometry is ${show(json)}`);
  const only = (items: unknown): unknown => {
    if (Array.isArray(items) && items.length === 1) return items[0];
    const count = Array.isArray(items) ? items.length : 0;
    throw badFile(path, `its ${show(json.type)} has ${count} members, and a polygon file holds exactly one`);
  };
  if (json.type === 'Polygon') return json.coordinates;
  if (json.type === 'MultiPolygon') return only(json.coordinates);
  if (json.type === 'Feature') return geoJsonRings(json.geometry, path);
  if (json.type === 'FeatureCollection') return geoJsonRings(only(json.features), path);
  if (json.type === 'GeometryCollection') return geoJsonRings(only(json.geometries), path);
  throw badFile(path, `its GeoJSON type is ${show(json.type)}, not a polygon`);
}

function readRing(ring: unknown, label: string, path: string): Float64Array {
  if (!Array.isArray(ring)) throw badFile(path, `${label} must be an array, and is ${show(ring)}`);
  const coordinates: unknown[] = typeof ring[0] === 'object' ? ring.flatMap(pairOf) : ring;
  if (coordinates.length % 2 !== 0) throw badFile(path, `${label} has an odd number of coordinates`);
  return Float64Array.from(coordinates, (value, index) => {
    const coordinate = toNumber(value);
    if (Math.abs(coordinate) <= LARGEST_COORDINATE) return coordinate;
    const place = `${index % 2 === 0 ? 'x' : 'y'} of point ${index >> 1} in ${label}`;
    throw badFile(path, `${place} must be a number within ±${LARGEST_COORDINATE}, and is ${show(value)}`);
  });
}

function pairOf(point: unknown): unknown[] {
  if (Array.isArray(point)) return [point[0], point[1]];
  return isRecord(point) ? [point.x, point.y] : [point, undefined];
}
