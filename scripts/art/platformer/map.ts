import { HEIGHT, SKY_WIDTH, WIDTH } from './backdrops.ts';
import { noise } from './canvas.ts';
import { hillCell, isSlope } from './hills.ts';
import type { Level } from './levels.ts';
import { TILE } from './terrain.ts';
import { tileId, type TileName } from './tileset.ts';

const ROWS = 18;
/** The row of a stretch's last line. Earth goes on below it. */
const GROUND = 15;
const LIFT_GID = 101;
const FLAG_GID = 102;
const HILLS_GID = 201;
const SIMPLE: Record<string, TileName> = {
  o: 'Coin',
  s: 'Slime',
  '^': 'Spikes',
  t: 'Toadstool',
  l: 'Lantern',
  h: 'Heart',
};

const gid = (name: TileName): number => 1 + tileId(name);

function joinStretches(stretches: readonly string[]): string[] {
  const blocks = stretches.map((stretch) => stretch.trim().split('\n'));
  return Array.from({ length: ROWS }, (_, row) =>
    blocks
      .map((lines) => {
        const last = lines[lines.length - 1];
        const line = row > GROUND ? last.replace(/[^#]/g, '.') : (lines[lines.length - 1 - GROUND + row] ?? '');
        return line.padEnd(last.length, '.');
      })
      .join(''),
  );
}

/** The XML after an object's id, or undefined for a mark that is no object. A tile object stands on its x and y. */
function describeObject(mark: string, column: number, row: number): string | undefined {
  const x = column * TILE;
  const y = (row + 1) * TILE;
  const tile = (id: number, left = x, bottom = y, width = TILE, height = TILE): string =>
    `gid="${id}" x="${left}" y="${bottom}" width="${width}" height="${height}"`;
  const withProperties = (values: Record<string, number>): string => {
    const properties = Object.entries(values).map(
      ([name, value]) => `<property name="${name}" type="float" value="${value}"/>`,
    );
    return `><properties>${properties.join('')}</properties></object>`;
  };
  if (mark in SIMPLE) return `${tile(gid(SIMPLE[mark]))}/>`;
  if (mark === '@') return `type="Hero" x="${x + 8}" y="${y - 7}"><point/></object>`;
  if (mark === 'F') return `type="Flag" ${tile(FLAG_GID, x, y, TILE, 2 * TILE)}/>`;
  if (mark === 'b') return tile(gid('Bee'), x, y - 16) + withProperties({ reachY: 44, period: 2.6 });
  if (mark === '-')
    return `type="Lift" ${tile(LIFT_GID, x - 72, y - 8, 48, 8)}${withProperties({ reachX: 112, period: 5 })}`;
  if (mark === '|')
    return `type="Lift" ${tile(LIFT_GID, x - 16, y + 40, 48, 8)}${withProperties({ reachY: -80, period: 4.5 })}`;
  return undefined;
}

/** A level as a Tiled map. */
export function writeMap(name: string, { stretches, tint }: Level): string {
  const rows = joinStretches(stretches);
  const columns = rows[0].length;
  const isEarth = (column: number, row: number): boolean => (rows[row]?.[column] ?? '#') === '#';
  const objects = rows.flatMap((line, row) =>
    line.split('').flatMap((mark, column) => describeObject(mark, column, row) ?? []),
  );

  function ground(column: number, row: number): number {
    const hill = hillCell(rows[row][column], rows[row - 1]?.[column] ?? '.');
    if (hill !== undefined) return HILLS_GID + hill;
    const isOpen = (beside: number): boolean => !isEarth(beside, row) && !isSlope(rows[row][beside]);
    if (!isEarth(column, row)) return rows[row][column] === '=' ? gid('plank') : 0;
    return gid('earth') + +!isEarth(column, row - 1) + 2 * +isOpen(column - 1) + 4 * +isOpen(column + 1);
  }
  function plants(column: number, row: number): number {
    const grows = row < GROUND && rows[row][column] === '.' && isEarth(column, row + 1) && noise(column, row) < 55;
    return grows ? gid('plants') + (noise(row, column) % 4) : 0;
  }
  function water(column: number, row: number): number {
    return row <= GROUND || isEarth(column, row) ? 0 : gid(row === GROUND + 1 ? 'waves' : 'water');
  }

  const tileLayer = (id: number, title: string, cell: typeof ground, extra = ''): string => `
 <layer id="${id}" name="${title}" width="${columns}" height="${ROWS}" tintcolor="${tint}">${extra}
  <data encoding="csv">
${rows.map((_, row) => Array.from({ length: columns }, (_, column) => cell(column, row)).join(',')).join(',\n')}
</data>
 </layer>`;
  const backdrop = (id: number, title: string, parallax: number, height = HEIGHT, width = WIDTH): string => `
 <imagelayer id="${id}" name="${title}" offsetx="0" offsety="${ROWS * TILE - HEIGHT}" parallaxx="${parallax}" parallaxy="${parallax}" repeatx="1">
  <image source="${name}-${title.toLowerCase()}.png" width="${width}" height="${height}"/>
 </imagelayer>`;
  const hills = rows.some((line) => line.split('').some(isSlope))
    ? `\n <tileset firstgid="${HILLS_GID}" source="hills.tsj"/>`
    : '';
  const inFront = '\n  <properties><property name="layer" type="int" value="2"/></properties>';

  return `<?xml version="1.0" encoding="UTF-8"?>
<map version="1.10" orientation="orthogonal" renderorder="right-down" width="${columns}" height="${ROWS}" tilewidth="${TILE}" tileheight="${TILE}" infinite="0" parallaxoriginx="${WIDTH / 2}" parallaxoriginy="${ROWS * TILE - HEIGHT / 2}" nextlayerid="8" nextobjectid="${objects.length + 1}">
 <tileset firstgid="1" source="tiles.tsj"/>
 <tileset firstgid="${LIFT_GID}" name="lift" tilewidth="48" tileheight="8" tilecount="1" columns="1">
  <image source="lift.png" width="48" height="8"/>
 </tileset>
 <tileset firstgid="${FLAG_GID}" name="flag" tilewidth="16" tileheight="32" tilecount="4" columns="4">
  <image source="flag.png" width="64" height="32"/>
  <tile id="0"><animation>${[0, 1, 2, 3].map((id) => `<frame tileid="${id}" duration="140"/>`).join('')}</animation></tile>
 </tileset>${hills}${backdrop(1, 'Sky', 0, HEIGHT, SKY_WIDTH)}${backdrop(2, 'Peaks', 0.15)}${backdrop(3, 'Woods', 0.4, HEIGHT + 64)}${tileLayer(4, 'Plants', plants)}${tileLayer(5, 'Ground', ground)}
 <objectgroup id="6" name="Things">
${objects.map((object, i) => `  <object id="${i + 1}" ${object}`).join('\n')}
 </objectgroup>${tileLayer(7, 'Water', water, inFront)}
</map>
`;
}
