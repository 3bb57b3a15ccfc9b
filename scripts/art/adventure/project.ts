import { createHash } from 'node:crypto';
import { noise } from '../platformer/canvas.ts';
import { type Definitions, nextUid, SHEET_COLUMNS } from './definitions.ts';
import { COLUMNS, COMMON, LEGEND, type Room, ROOMS, ROOMS_ACROSS, ROWS, type Thing } from './rooms.ts';
import { GROUND, TILE } from './terrain.ts';

type LayerDefinition = Definitions['layers'][number];

const [WIDTH, HEIGHT] = [COLUMNS * TILE, ROWS * TILE];
const CELLS = Array.from({ length: COLUMNS * ROWS }, (_, cell) => [cell % COLUMNS, Math.floor(cell / COLUMNS)]);
const BACKGROUND = '#16352F';
const DIRECTIONS = ['nw', 'n', 'ne', 'w', '', 'e', 'sw', 's', 'se'];

/** An identifier in the form of a UUID, which is the same at every build. */
const iid = (...path: unknown[]): string =>
  createHash('sha1')
    .update(path.join('/'))
    .digest('hex')
    .replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, '$1-$2-$3-$4-$5');
const placeOf = (room: Room): number[] => [
  ROOMS.indexOf(room) % ROOMS_ACROSS,
  Math.floor(ROOMS.indexOf(room) / ROOMS_ACROSS),
];

/** The ground under a wall or a thing is what lies on both sides of it, or else the room's floor. */
function groundAt({ rows, floor }: Room, x: number, y: number): string {
  const [left, own, right] = [-1, 0, 1].map((step) => LEGEND[rows[y][x + step]]);
  const isGround = (kind: string): boolean => GROUND.some(({ name }) => name === kind);
  return isGround(own) ? own : own === 'forest' ? 'grass' : left === right && isGround(left) ? left : floor;
}

/** A layer's values, and the tiles that its rules make of them. */
function paint(room: Room, { identifier, intGridValues, autoRuleGroups }: LayerDefinition) {
  const kinds = CELLS.map(([x, y]) => (identifier === 'Ground' ? groundAt(room, x, y) : LEGEND[room.rows[y][x]]));
  const intGridCsv = kinds.map((kind) => intGridValues.find((value) => value.identifier === kind)?.value ?? 0);
  const rules = autoRuleGroups.flatMap((group) => group.rules);
  const autoLayerTiles = CELLS.flatMap(([x, y], cell) => {
    const rule = rules.find(({ pattern, size, outOfBoundsValue }) =>
      pattern.every((wanted, i) => {
        const [column, row] = [x + (i % size) - (size >> 1), y + Math.floor(i / size) - (size >> 1)];
        const found = room.rows[row]?.[column] === undefined ? outOfBoundsValue : intGridCsv[row * COLUMNS + column];
        return wanted === 0 || (found === Math.abs(wanted)) === wanted > 0;
      }),
    );
    if (!rule) return [];
    const [t] = rule.tileRectsIds[noise(x, y) % rule.tileRectsIds.length];
    const src = [(t % SHEET_COLUMNS) * TILE, Math.floor(t / SHEET_COLUMNS) * TILE];
    return [{ px: [x * TILE, y * TILE], src, f: 0, t, d: [rule.uid, cell], a: 1 }];
  });
  return { intGridCsv, autoLayerTiles };
}

function fieldsOf(
  room: Room,
  definitions: Definitions['levelFields'],
  values: Readonly<Record<string, string | boolean | readonly string[]>>,
) {
  return definitions.map(({ identifier, __type, uid, isArray }) => {
    const given = values[identifier] ?? (isArray ? [] : null);
    const entityIid = iid(room.name, room.rows.join('').indexOf(String(given)), false);
    const isLink = __type === 'EntityRef';
    const link = { entityIid, layerIid: iid(room.name, 'Things'), levelIid: iid(room.name), worldIid: iid('world') };
    const realEditorValues = (given === null ? [] : [isLink ? entityIid : given].flat()).map((value) => ({
      id: { Bool: 'V_Bool', Color: 'V_Int' }[__type] ?? 'V_String',
      params: [__type === 'Color' ? Number(String(value).replace('#', '0x')) : value],
    }));
    return {
      __identifier: identifier,
      __type,
      __value: isLink ? link : given,
      __tile: null,
      defUid: uid,
      realEditorValues,
    };
  });
}

function thingsOf(room: Room, defs: Definitions) {
  const [across, down] = placeOf(room);
  return CELLS.flatMap(([x, y], cell) => {
    const letter = room.rows[y][x];
    const kind = room.holdings[letter];
    const things: (Thing | undefined)[] = [
      room.things[letter] ?? COMMON[letter],
      kind ? ['Loot', { kind, holder: letter }] : undefined,
    ];
    return things
      .filter((thing) => thing !== undefined)
      .map(([name, values = {}]) => {
        const { uid, width, height, tileRect, color, fieldDefs } = defs.entities.find(
          ({ identifier }) => identifier === name,
        )!;
        const px = [x * TILE + Math.min(TILE, width / 2), (y + 1) * TILE];
        return {
          __identifier: name,
          __grid: px.map((pixels) => Math.floor((pixels - 1) / TILE)),
          __pivot: [0.5, 1],
          __tags: [],
          __tile: tileRect,
          __smartColor: color,
          iid: iid(room.name, cell, name === 'Loot'),
          width,
          height,
          defUid: uid,
          px,
          fieldInstances: fieldsOf(room, fieldDefs, values),
          __worldX: across * WIDTH + px[0],
          __worldY: down * HEIGHT + px[1],
        };
      });
  });
}

function level(room: Room, defs: Definitions) {
  if (room.rows.length !== ROWS || room.rows.some((row) => row.length !== COLUMNS))
    throw new Error(`${room.name} is not ${COLUMNS} × ${ROWS}.`);
  const [across, down] = placeOf(room);
  const uid = nextUid();
  const layerInstances = defs.layers.map((layer) => ({
    __identifier: layer.identifier,
    __type: layer.type,
    __cWid: COLUMNS,
    __cHei: ROWS,
    __gridSize: TILE,
    __opacity: 1,
    __pxTotalOffsetX: 0,
    __pxTotalOffsetY: 0,
    __tilesetDefUid: layer.tilesetDefUid,
    __tilesetRelPath: layer.tilesetDefUid && 'tiles.png',
    iid: iid(room.name, layer.identifier),
    levelId: uid,
    layerDefUid: layer.uid,
    pxOffsetX: 0,
    pxOffsetY: 0,
    visible: true,
    optionalRules: [],
    seed: uid,
    overrideTilesetUid: null,
    gridTiles: [],
    ...(layer.type === 'IntGrid'
      ? { ...paint(room, layer), entityInstances: [] }
      : { intGridCsv: [], autoLayerTiles: [], entityInstances: thingsOf(room, defs) }),
  }));
  const __neighbours = ROOMS.flatMap((other) => {
    const [x, y] = [placeOf(other)[0] - across, placeOf(other)[1] - down];
    return other === room || Math.abs(x) > 1 || Math.abs(y) > 1
      ? []
      : [{ levelIid: iid(other.name), dir: DIRECTIONS[4 + 3 * y + x] }];
  });
  return {
    identifier: room.name,
    iid: iid(room.name),
    uid,
    worldX: across * WIDTH,
    worldY: down * HEIGHT,
    worldDepth: 0,
    pxWid: WIDTH,
    pxHei: HEIGHT,
    __bgColor: BACKGROUND,
    bgColor: null,
    useAutoIdentifier: false,
    bgRelPath: null,
    bgPos: null,
    bgPivotX: 0.5,
    bgPivotY: 0.5,
    __smartColor: '#9697A2',
    __bgPos: null,
    externalRelPath: null,
    fieldInstances: fieldsOf(room, defs.levelFields, {
      title: room.title,
      color: room.color ?? '#7CC468',
      isDark: room.isDark ?? false,
    }),
    layerInstances,
    __neighbours,
  };
}

/** The whole world, as LDtk 1.5.3 saves a project. */
export function writeProject(defs: Definitions): object {
  const levels = ROOMS.map((room) => level(room, defs));
  return {
    iid: iid('project'),
    jsonVersion: '1.5.3',
    appBuildId: 473702,
    nextUid: nextUid(),
    identifierStyle: 'Free',
    toc: [],
    worldLayout: 'GridVania',
    worldGridWidth: WIDTH,
    worldGridHeight: HEIGHT,
    defaultLevelWidth: WIDTH,
    defaultLevelHeight: HEIGHT,
    defaultPivotX: 0.5,
    defaultPivotY: 1,
    defaultGridSize: TILE,
    defaultEntityWidth: TILE,
    defaultEntityHeight: TILE,
    bgColor: '#141522',
    defaultLevelBgColor: BACKGROUND,
    minifyJson: true,
    externalLevels: false,
    exportTiled: false,
    simplifiedExport: false,
    imageExportMode: 'None',
    exportLevelBg: true,
    pngFilePattern: null,
    backupOnSave: false,
    backupLimit: 10,
    backupRelPath: null,
    levelNamePattern: 'Room_%idx',
    tutorialDesc: null,
    customCommands: [],
    flags: [],
    defs,
    levels,
    worlds: [],
    dummyWorldIid: iid('world'),
  };
}
