import { Canvas, sheetOf } from './canvas.ts';
import { bush, earth, plank, TILE, tuft, waves } from './terrain.ts';
import { bee, coin, heart, lantern, slime, spikes, toadstool } from './things.ts';

const COLUMNS = 8;

/** A run of tiles. With a `duration`, in milliseconds, the first is animated through them all. */
interface Run {
  readonly pictures: readonly Canvas[];
  readonly duration?: number;
  readonly property?: 'solid' | 'oneWay';
}

const RUNS = {
  earth: { pictures: [0, 1, 2, 3, 4, 5, 6, 7].map(earth), property: 'solid' },
  Coin: { pictures: [4.5, 3.4, 1.6, 3.4].map(coin), duration: 130 },
  waves: { pictures: [0, 1, 2, 3].map(waves), duration: 180 },
  plants: { pictures: [tuft(), tuft(0xffffff), tuft(0xff8fb8), bush()] },
  Slime: { pictures: [0, 1].map(slime), duration: 240 },
  Bee: { pictures: [0, 1].map(bee), duration: 70 },
  plank: { pictures: [plank()], property: 'oneWay' },
  water: { pictures: [new Canvas(TILE).paint(() => 0x3490dc)] },
  Spikes: { pictures: [spikes()] },
  Toadstool: { pictures: [toadstool()] },
  Lantern: { pictures: [lantern()] },
  Heart: { pictures: [heart()] },
} satisfies Record<string, Run>;

export type TileName = keyof typeof RUNS;

/** The id of a run's first tile. */
export function tileId(name: string): number {
  const before = Object.values(RUNS).slice(0, Object.keys(RUNS).indexOf(name));
  return before.reduce((sum, { pictures }) => sum + pictures.length, 0);
}

/** The sheet of tiles, and the tileset in Tiled's JSON. */
export function drawTileset(): { sheet: Canvas; tileset: object } {
  const runs = Object.entries<Run>(RUNS);
  const sheet = sheetOf(
    runs.flatMap(([, { pictures }]) => pictures),
    COLUMNS,
  );
  const tiles = runs.flatMap(([name, { pictures, duration, property }]): object[] => {
    const ids = pictures.map((_, i) => tileId(name) + i);
    if (property) return ids.map((id) => ({ id, properties: [{ name: property, type: 'bool', value: true }] }));
    // A capital marks a prefab. An object made from the tile inherits it as its class.
    const type = /^[A-Z]/.test(name) ? name : undefined;
    const animation = duration && ids.map((tileid) => ({ tileid, duration }));
    return type || animation ? [{ id: ids[0], type, animation }] : [];
  });
  const tileset = {
    type: 'tileset',
    version: '1.10',
    name: 'tiles',
    image: 'tiles.png',
    imagewidth: sheet.width,
    imageheight: sheet.height,
    tilewidth: TILE,
    tileheight: TILE,
    columns: COLUMNS,
    tilecount: (COLUMNS * sheet.height) / TILE,
    margin: 0,
    spacing: 0,
    tiles,
  };
  return { sheet, tileset };
}
