import { deflateSync, gzipSync } from 'node:zlib';

/** A `read` over files in memory. */
export const reader = (files) => (path) => {
  if (!Object.hasOwn(files, path)) throw new Error('no such file');
  return files[path];
};

export const cellBytes = (cells) => Buffer.from(Uint32Array.from(cells).buffer);

export const sheet =
  '<tileset firstgid="1" name="sheet" tilewidth="16" tileheight="16"><image source="s.png" width="64" height="32"/></tileset>';

export function xmlMap(body, attributes = {}) {
  const all = { orientation: 'orthogonal', width: 2, height: 2, tilewidth: 16, tileheight: 16, ...attributes };
  const pairs = Object.entries(all).map(([name, value]) => `${name}="${value}"`);
  return `<?xml version="1.0"?>\n<map ${pairs.join(' ')}>${body}</map>`;
}

export const csvLayer = (cells, attributes = '') =>
  `<layer name="L" ${attributes}><data encoding="csv">${cells.join(',')}</data></layer>`;

export const packedLayer = (compression, bytes, attributes = '') =>
  `<layer name="L" ${attributes}><data encoding="base64" compression="${compression}">${bytes.toString('base64')}</data></layer>`;

/** The 16 × 16 cells that `zstdCells` holds. */
export const patternCells = Array.from({ length: 256 }, (_, i) => ((i * i) % 37) % 9);

/** Written by the zstd command from a pipe, so it names a window of megabytes and no size. */
export const zstdCells = Buffer.from(
  'KLUv/QRoXQEA4sYGh1MTEBPPw3/judj1PNd3HVwXz8f313/fPzwfAwDSXqxaX6ivOp0yA5OXvbQ=',
  'base64',
);

const size = 'width="16" height="16"';
const frame = (x, more = {}) => ({ frame: { x, y: 0, w: 8, h: 4 }, duration: 50, ...more });

/** Valid files that between them use every feature. */
export const samples = {
  'maps/level.tmx': xmlMap(
    `<properties>
      <property name="__proto__" value="plain"/><property name="note">two\nlines &amp; more</property>
      <property name="music" type="file" value="..\\sound\\a.ogg"/><property name="sky" type="color" value="#80ff0000"/>
      <property name="path" type="list"><item type="object" value="2"/><item type="list"><item value="a"/></item></property>
    </properties>${sheet}<tileset firstgid="9" source="../sets/things.TSJ"/>
    <group name="G" offsetx="3" opacity="0.5" parallaxx="0.5" tintcolor="#ff8000">
      ${csvLayer([1, 0, 2147483650, 9], 'offsetx="4" parallaxx="0.5" tintcolor="#808080"')}
    </group>
    <layer name="plain"><data><tile gid="1"/><tile/><tile/><tile gid="2"/></data></layer>
    <imagelayer name="back" repeatx="1"><image source="b.png" width="5" height="6" trans="ff00ff"/></imagelayer>
    <objectgroup name="O">
      <object id="1" template="../kit/chest.tx" x="10" y="20"><properties>
        <property name="loot" type="class" propertytype="Loot"><properties><property name="gold" type="int" value="9"/></properties></property>
      </properties></object>
      <object id="2" class="Zone" x="1" y="2" rotation="90"><polygon points="0,0 4,0 4,-3"/></object>
      <object id="3"><polyline points="0,0 1,1"/></object><object id="4" width="4" height="2"><ellipse/></object>
      <object id="5"><point/></object><object id="6"><text bold="1" halign="center">&lt;b&gt;</text></object>
      <object id="7" width="4" height="2"><capsule/></object><object id="8" width="4" height="2"/>
    </objectgroup>`,
  ),
  'sets/things.TSJ': JSON.stringify({
    type: 'tileset',
    name: 'things',
    objectalignment: 'center',
    tiles: [
      {
        id: 0,
        type: 'Chest',
        image: 'a.png',
        imagewidth: 40,
        imageheight: 40,
        x: 8,
        y: 4,
        width: 20,
        height: 10,
        properties: [{ name: 'solid', type: 'bool', value: true }],
        objectgroup: { objects: [{ id: 1, x: 1, y: 2, width: 3, height: 4 }] },
        animation: [
          { tileid: 5, duration: 100 },
          { tileid: 0, duration: 300 },
        ],
      },
      { id: 5, image: 'c.png', imagewidth: 20, imageheight: 10 },
    ],
  }),
  'kit/chest.tx': `<template><tileset firstgid="3" source="../sets/things.TSJ"/>
    <object name="chest" gid="2147483651"><properties><property name="icon" type="file" value="i.png"/>
      <property name="loot" type="class" propertytype="Loot"><properties>
        <property name="gold" type="int" value="1"/><property name="rare" type="bool" value="true"/>
      </properties></property></properties></object></template>`,
  'maps/endless.tmj': JSON.stringify({
    type: 'map',
    orientation: 'hexagonal',
    infinite: true,
    width: 2,
    height: 2,
    tilewidth: 16,
    tileheight: 16,
    hexsidelength: 8,
    staggeraxis: 'x',
    tilesets: [{ firstgid: 1, source: '../sets/things.TSJ' }],
    properties: [{ name: 'c', type: 'class', propertytype: 'C', value: { n: 1.5, inner: { on: true } } }],
    layers: [
      {
        type: 'tilelayer',
        chunks: [-1_000_000, 1_000_000].map((x) => ({ x, y: x, width: 2, height: 1, data: [1, 6] })),
      },
      { type: 'objectgroup', objects: [{ template: '../kit/chest.tx' }, { polygon: [{ x: 0, y: 1 }] }] },
    ],
  }),
  'zlib.tmx': xmlMap(sheet + packedLayer('zlib', deflateSync(cellBytes(patternCells)), size)),
  'gzip.tmx': xmlMap(sheet + packedLayer('gzip', gzipSync(cellBytes(patternCells)), size)),
  'zstd.tmx': xmlMap(sheet + packedLayer('zstd', zstdCells, size)),
  'art/hero.json': JSON.stringify({
    frames: {
      a: frame(0),
      b: frame(8, {
        rotated: true,
        spriteSourceSize: { x: 1, y: 2 },
        sourceSize: { w: 10, h: 9 },
        pivot: { x: 0.5, y: 1 },
      }),
    },
    animations: { back: ['b', 'a'] },
    meta: {
      image: 'sheets\\hero.png',
      scale: '0.5',
      frameTags: [{ name: 'go', from: 0, to: 1, direction: 'pingpong', repeat: '3' }],
    },
  }),
  'ring.json': '[[[0, 0], [4, 0], [4, 3.5], [0, 3]], [[1, 1], [2, 1], [2, 2]]]',
  'ring.geojson':
    '{"type": "Feature", "geometry": {"type": "MultiPolygon", "coordinates": [[[[0, 0], [4, 0], [4, 3]]]]}}',
};
