import { type Canvas, sheetOf } from '../platformer/canvas.ts';
import type { Place } from './atlas.ts';
import { EAST, GROUND, NORTH, SOUTH, type Terrain, TILE, WALLS, WEST } from './terrain.ts';

export const [TILES_UID, SPRITES_UID, ITEM_UID] = [1, 2, 3];
export const SHEET_COLUMNS = 16;
const ITEMS = ['sword', 'lantern', 'key', 'ember', 'rod', 'charm', 'tonic'];

/** The editor's name for each type of field. */
const TYPES: Record<string, string> = {
  String: 'F_String',
  Bool: 'F_Bool',
  Color: 'F_Color',
  EntityRef: 'F_EntityRef',
  'Array<String>': 'F_String',
  'LocalEnum.Item': `F_Enum(${ITEM_UID})`,
};
const LINES = 'Array<String>';

/** Of each entity: its picture, the cells that it stands on, and its fields. */
const ENTITIES: Record<string, [picture: string, columns?: number, rows?: number, fields?: Record<string, string>]> = {
  Hero: ['stand down'],
  Villager: [
    'keeper',
    1,
    1,
    { name: 'String', tag: 'String', needs: 'LocalEnum.Item', lines: LINES, thanks: LINES, later: LINES },
  ],
  Sign: ['sign', 1, 1, { lines: LINES }],
  Chest: ['chest'],
  Loot: ['key', 1, 1, { kind: 'LocalEnum.Item', holder: 'EntityRef' }],
  Heart: ['heart'],
  Slime: ['slime'],
  Bat: ['bat'],
  Warden: ['warden'],
  Brazier: ['brazier', 1, 1, { gate: 'EntityRef' }],
  Torch: ['brazier lit'],
  Gate: ['gate', 2],
  Door: ['door', 2],
  Beacon: ['beacon', 2],
  House: ['house', 4, 2],
  Oak: ['oak'],
  Crystal: ['crystal'],
};

let lastUid = 9;
export const nextUid = (): number => ++lastUid;

function field([identifier, type]: [string, string]) {
  return {
    identifier,
    doc: null,
    __type: type,
    uid: nextUid(),
    type: TYPES[type],
    isArray: type === LINES,
    canBeNull: type === 'LocalEnum.Item',
    editorDisplayMode: type === 'EntityRef' ? 'RefLinkBetweenCenters' : 'Hidden',
    editorDisplayScale: 1,
    editorDisplayPos: 'Above',
    editorLinkStyle: 'CurvedArrow',
    editorAlwaysShow: false,
    editorShowInWorld: true,
    editorCutLongValues: true,
    useForSmartColor: false,
    exportToToc: false,
    searchable: false,
    defaultOverride: null,
    symmetricalRef: false,
    autoChainRef: false,
    allowOutOfLevelRef: false,
    allowedRefs: 'Any',
    allowedRefTags: [],
  };
}

/** Puts one of the tiles where the cell has the value, and its neighbours on those sides, and no others, have it too. */
function rule(value: number, sides: number | null, tiles: number[]) {
  const at = (side: number): number => ((sides ?? 0) & side ? value : -value);
  return {
    uid: nextUid(),
    active: true,
    size: sides === null ? 1 : 3,
    tileRectsIds: tiles.map((tile) => [tile]),
    alpha: 1,
    chance: 1,
    breakOnMatch: true,
    pattern: sides === null ? [value] : [0, at(NORTH), 0, at(WEST), value, at(EAST), 0, at(SOUTH), 0],
    flipX: false,
    flipY: false,
    xModulo: 1,
    yModulo: 1,
    xOffset: 0,
    yOffset: 0,
    tileXOffset: 0,
    tileYOffset: 0,
    tileRandomXMin: 0,
    tileRandomXMax: 0,
    tileRandomYMin: 0,
    tileRandomYMax: 0,
    checker: 'None',
    tileMode: 'Single',
    pivotX: 0,
    pivotY: 0,
    outOfBoundsValue: value,
    invalidated: false,
    perlinActive: false,
    perlinSeed: 1,
    perlinScale: 0.2,
    perlinOctaves: 2,
  };
}

function layer(identifier: string, terrains: readonly Terrain[], tiles: Canvas[]) {
  const type = terrains.length > 0 ? 'IntGrid' : 'Entities';
  const autoRuleGroups = terrains.map((terrain, i) => {
    const tilesOf = (sides: number): number[] =>
      (sides === 15 ? [0, 1, 2, 3] : [0]).map((variant) => tiles.push(terrain.draw(sides, variant)) - 1);
    const rules = terrain.joins
      ? Array.from({ length: 16 }, (_, sides) => rule(i + 1, sides, tilesOf(sides)))
      : [rule(i + 1, null, tilesOf(15))];
    return {
      uid: nextUid(),
      name: terrain.name,
      active: true,
      isOptional: false,
      rules,
      usesWizard: false,
      requiredBiomeValues: [],
      biomeRequirementMode: 0,
    };
  });
  return {
    __type: type,
    identifier,
    type,
    uid: nextUid(),
    gridSize: TILE,
    guideGridWid: 0,
    guideGridHei: 0,
    displayOpacity: 1,
    inactiveOpacity: 1,
    hideInList: false,
    hideFieldsWhenInactive: true,
    canSelectWhenInactive: true,
    renderInWorldView: true,
    pxOffsetX: 0,
    pxOffsetY: 0,
    parallaxFactorX: 0,
    parallaxFactorY: 0,
    parallaxScaling: true,
    requiredTags: [],
    excludedTags: [],
    uiFilterTags: [],
    useAsyncRender: false,
    intGridValues: terrains.map(({ name, color }, i) => ({
      value: i + 1,
      identifier: name,
      color,
      tile: null,
      groupUid: 0,
    })),
    intGridValuesGroups: [],
    autoRuleGroups,
    autoSourceLayerDefUid: null,
    tilesetDefUid: terrains.length > 0 ? TILES_UID : null,
    tilePivotX: 0,
    tilePivotY: 0,
  };
}

function tileset(uid: number, identifier: string, { width, height }: Canvas) {
  return {
    __cWid: width / TILE,
    __cHei: height / TILE,
    identifier,
    uid,
    relPath: `${identifier.toLowerCase()}.png`,
    embedAtlas: null,
    pxWid: width,
    pxHei: height,
    tileGridSize: TILE,
    spacing: 0,
    padding: 0,
    tags: [],
    tagsSourceEnumUid: null,
    enumTags: [],
    customData: [],
    savedSelections: [],
  };
}

/** The `defs` of the project, and the tiles that its rules name. */
export function define(sprites: Canvas, places: Record<string, Place>) {
  const tiles: Canvas[] = [];
  const layers = [layer('Things', [], tiles), layer('Walls', WALLS, tiles), layer('Ground', GROUND, tiles)];
  const sheet = sheetOf(tiles, SHEET_COLUMNS);
  const rectOf = (name: string) => ({ tilesetUid: SPRITES_UID, ...places[name] });
  const entities = Object.entries(ENTITIES).map(([identifier, [picture, columns = 1, rows = 1, fields = {}]]) => ({
    identifier,
    uid: nextUid(),
    tags: [],
    exportToToc: false,
    allowOutOfBounds: false,
    width: columns * TILE,
    height: rows * TILE,
    resizableX: false,
    resizableY: false,
    keepAspectRatio: false,
    tileOpacity: 1,
    fillOpacity: 0.08,
    lineOpacity: 0,
    hollow: false,
    color: '#FFD84A',
    renderMode: 'Tile',
    showName: false,
    tilesetId: SPRITES_UID,
    tileRenderMode: 'FullSizeUncropped',
    tileRect: rectOf(picture),
    nineSliceBorders: [],
    maxCount: identifier === 'Hero' ? 1 : 0,
    limitScope: 'PerWorld',
    limitBehavior: 'MoveLastOne',
    pivotX: 0.5,
    pivotY: 1,
    fieldDefs: Object.entries(fields).map(field),
  }));
  const values = ITEMS.map((id) => ({ id, tileRect: rectOf(id), color: 0xffd84a }));
  const defs = {
    layers,
    entities,
    tilesets: [tileset(TILES_UID, 'Tiles', sheet), tileset(SPRITES_UID, 'Sprites', sprites)],
    enums: [
      { identifier: 'Item', uid: ITEM_UID, values, iconTilesetUid: SPRITES_UID, externalRelPath: null, tags: [] },
    ],
    externalEnums: [],
    levelFields: Object.entries({ title: 'String', color: 'Color', isDark: 'Bool' }).map(field),
  };
  return { defs, sheet };
}

export type Definitions = ReturnType<typeof define>['defs'];
