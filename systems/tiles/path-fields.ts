import { Solid } from '../../components/physics.ts';
import { TileLayer } from '../../components/tiles.ts';
import { Position } from '../../components/transforms.ts';
import { entitiesOf, hasBit, lowestBit, matchesOf, membersOf } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import { layerSolids } from './layer-solids.ts';
import { type LiveLayer, liveLayers } from './live-layers.ts';
import { areaOf, type CostsByName, paintCosts, tileCosts } from './path-costs.ts';
import { PathField, type Spot } from './path-field.ts';

/** A layer as it was when a field was painted. */
interface Painted {
  readonly id: number;
  readonly live: LiveLayer;
  readonly changes: object;
  readonly isSolid: boolean;
  /** From the position of its map's first layer. */
  readonly shift: Float64Array;
  readonly costs: Map<number, number>;
}

/** One spawned map. */
export interface KeptField {
  readonly field: PathField;
  readonly layers: readonly Painted[];
  /** Until the field has taken in its tiles. */
  hasChanged: boolean;
}

/** Gives the field of the first map that holds two points. It is checked against its layers each time, so it is no state. */
export function pathFields(
  world: World,
  mapName: string | undefined,
  named: CostsByName,
  diagonals: boolean,
): (from: Spot, to: Spot) => KeptField | undefined {
  const matches = matchesOf(world.query(TileLayer));
  const { map } = world.store(TileLayer);
  const { x, y } = world.store(Position);
  const solids = membersOf(world, Solid).active;
  const { oneWay } = world.store(Solid);
  const { parents } = entitiesOf(world);
  const liveLayer = liveLayers(world);
  const solidsOf = layerSolids(world);
  /** By the entity of the map. */
  const kept = new Map<number, KeptField>();
  /** The tile layers of the map in hand. Only the first `count` are in use. */
  const ids: number[] = [];
  let count = 0;

  function gather(root: number): void {
    count = 0;
    for (let index = 0; index < matches.wordCount; index++) {
      for (let word = matches.words[index]; word !== 0; word &= word - 1) {
        const id = (index << 5) | lowestBit(word);
        if (parents[id] === root && liveLayer(id, false).original.kind === 'tiles') ids[count++] = id;
      }
    }
  }

  /** A quick test, so that a map that is far away costs next to nothing. */
  function mayHold(id: number, point: Spot): boolean {
    const { asset, original } = liveLayer(id, false);
    const { orientation, infinite, width, height, tileWidth, tileHeight } = asset.data;
    if (original.kind !== 'tiles') return false;
    const column = (point.x - x[id] - original.offsetX) / tileWidth;
    const row = (point.y - y[id] - original.offsetY) / tileHeight;
    return infinite || orientation !== 'orthogonal' || (column >= 0 && column < width && row >= 0 && row < height);
  }

  /** Only a layer of an orthogonal map is spawned with `Solid`. */
  const isSolid = (id: number, live: LiveLayer): boolean =>
    live.asset.data.orientation !== 'orthogonal' || (hasBit(solids, id) && !oneWay[id]);

  function isCurrent({ layers }: KeptField): boolean {
    if (layers.length !== count) return false;
    for (let i = 0; i < count; i++) {
      const { id, live, changes, shift } = layers[i];
      if (id !== ids[i] || live !== liveLayer(id) || changes !== live.changes) return false;
      if (layers[i].isSolid !== isSolid(id, live)) return false;
      if (shift[0] !== x[id] - x[ids[0]] || shift[1] !== y[id] - y[ids[0]]) return false;
    }
    return true;
  }

  function paint(old: KeptField | undefined): KeptField {
    const layers = ids.slice(0, count).map((id): Painted => {
      const live = liveLayer(id);
      const solid = isSolid(id, live);
      const costs =
        old?.layers.find((one) => one.live === live && one.isSolid === solid)?.costs ??
        tileCosts(live, named, solid ? solidsOf(live, false) : null);
      const shift = Float64Array.of(x[id] - x[ids[0]], y[id] - y[ids[0]]);
      return { id, live, changes: live.changes, isSolid: solid, shift, costs };
    });
    const area = areaOf(
      layers.map(({ live }) => live),
      layers.map(({ costs }) => costs),
    );
    const keys = ['grid', 'base', 'left', 'top', 'width', 'height'] as const;
    const field =
      old && keys.every((key) => old.field.area[key] === area[key]) ? old.field : new PathField(area, diagonals);
    field.tileCosts.fill(1);
    const base = layers[area.base];
    const depths = world.store(TileLayer).index;
    for (const { live, costs, shift } of layers.toSorted((a, b) => depths[a.id] - depths[b.id])) {
      const shiftX = shift[0] + live.original.offsetX - base.shift[0] - base.live.original.offsetX;
      const shiftY = shift[1] + live.original.offsetY - base.shift[1] - base.live.original.offsetY;
      paintCosts(field.tileCosts, area, live, costs, shiftX, shiftY);
    }
    return { field, layers, hasChanged: true };
  }

  function forgetDespawned(): void {
    for (const [root, { layers }] of kept) if (!hasBit(matches.words, layers[0].id)) kept.delete(root);
  }

  function fieldOf(root: number): KeptField {
    gather(root);
    let current = kept.get(root);
    if (current === undefined || !isCurrent(current)) {
      forgetDespawned();
      kept.set(root, (current = paint(current)));
    }
    const { field, layers } = current;
    const { id, live } = layers[field.area.base];
    field.origin.x = x[id] + live.original.offsetX;
    field.origin.y = y[id] + live.original.offsetY;
    return current;
  }

  return (from, to) => {
    matches.refresh();
    for (let index = 0; index < matches.wordCount; index++) {
      for (let word = matches.words[index]; word !== 0; word &= word - 1) {
        const id = (index << 5) | lowestBit(word);
        if ((mapName !== undefined && map[id] !== mapName) || !mayHold(id, from) || !mayHold(id, to)) continue;
        const current = fieldOf(parents[id]);
        if (current.field.cellAt(from, 0) >= 0 && current.field.cellAt(to, 0) >= 0) return current;
      }
    }
    return undefined;
  };
}
