// Rewrites Tiled's XML in the shape of its JSON, so that one reader serves both. Values stay text.
import type { XmlElement } from '@rgrove/parse-xml';
import { childrenOf } from '../files/xml.ts';

type Json = Record<string, unknown>;

const LAYER_TYPES = ['layer', 'objectgroup', 'imagelayer', 'group'];

/** The JSON form of a map, tileset or template. Its `type` is the name of the root element. */
export function jsonFromXml(root: XmlElement): Json {
  const type = root.name;
  if (type === 'tileset') return { ...tileset(root), type };
  if (type === 'template') return { type, tileset: one(root, 'tileset', tileset), object: one(root, 'object', object) };
  return { ...described(root), type, tilesets: childrenOf(root, 'tileset').map(tileset), layers: layers(root) };
}

function one<Result>(parent: XmlElement, name: string, convert: (child: XmlElement) => Result): Result | undefined {
  const [child] = childrenOf(parent, name);
  return child && convert(child);
}

function attributes(element: XmlElement): Json {
  return { ...element.attributes };
}

function described(element: XmlElement): Json {
  return { ...element.attributes, properties: properties(element) };
}

function properties(owner: XmlElement): Json[] {
  return childrenOf(owner, 'properties').flatMap((list) => childrenOf(list, 'property').map(property));
}

function property(element: XmlElement): Json {
  const { type, value } = element.attributes;
  if (type === 'class') return { ...element.attributes, value: properties(element) };
  if (type === 'list') return { ...element.attributes, value: childrenOf(element, 'item').map(property) };
  return { ...element.attributes, value: value ?? element.text };
}

function image(element: XmlElement): Json {
  const { source, format, width, height, trans } = element.attributes;
  const embedded = one(
    element,
    'data',
    ({ text }) => `data:image/${format ?? 'png'};base64,${text.replace(/\s/g, '')}`,
  );
  return { image: source || embedded, imagewidth: width, imageheight: height, transparentcolor: trans };
}

function tileset(element: XmlElement): Json {
  return {
    ...described(element),
    ...one(element, 'image', image),
    tileoffset: one(element, 'tileoffset', attributes),
    tiles: childrenOf(element, 'tile').map((tile) => ({
      ...described(tile),
      ...one(tile, 'image', image),
      objectgroup: one(tile, 'objectgroup', layer),
      animation: one(tile, 'animation', (animation) => childrenOf(animation, 'frame').map(attributes)),
    })),
  };
}

function layers(parent: XmlElement): Json[] {
  return childrenOf(parent)
    .filter((child) => LAYER_TYPES.includes(child.name))
    .map(layer);
}

function layer(element: XmlElement): Json {
  const shared = { ...described(element), type: element.name };
  if (element.name === 'group') return { ...shared, layers: layers(element) };
  if (element.name === 'objectgroup') return { ...shared, objects: childrenOf(element, 'object').map(object) };
  if (element.name === 'imagelayer') return { ...shared, ...one(element, 'image', image) };
  return { ...shared, type: 'tilelayer', ...one(element, 'data', data) };
}

function data(element: XmlElement): Json {
  const { encoding, compression } = element.attributes;
  const cells = (holder: XmlElement): unknown => {
    if (encoding) return holder.text.trim() || undefined;
    const tiles = childrenOf(holder, 'tile').map((tile) => tile.attributes.gid ?? 0);
    return tiles.length > 0 ? tiles : holder.text.trim() || undefined;
  };
  const chunks = childrenOf(element, 'chunk').map((chunk) => ({ ...chunk.attributes, data: cells(chunk) }));
  return chunks.length > 0 ? { encoding, compression, chunks } : { encoding, compression, data: cells(element) };
}

function object(element: XmlElement): Json {
  return {
    ...described(element),
    ellipse: one(element, 'ellipse', () => true),
    capsule: one(element, 'capsule', () => true),
    point: one(element, 'point', () => true),
    polygon: one(element, 'polygon', points),
    polyline: one(element, 'polyline', points),
    text: one(element, 'text', (text) => ({ ...text.attributes, text: text.text })),
  };
}

function points(element: XmlElement): Json[] {
  const pairs = (element.attributes.points ?? '').split(/\s+/).filter(Boolean);
  return pairs.map((pair) => pair.split(',')).map(([x, y]) => ({ x, y }));
}
