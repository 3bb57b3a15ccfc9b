import { Solid } from '../../components/physics.ts';
import { TileLayer } from '../../components/tiles.ts';
import { Position } from '../../components/transforms.ts';
import { entitiesOf, hasBit, lowestBit, matchesOf, membersOf } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import { type LiveLayer, liveLayers } from './live-layers.ts';
import { areaOf, type CostsByName, paintCosts, tileCosts } from './path-costs.ts';
import { PathField } from './path-field.ts';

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

/** Gives the field of each spawned map, checked against its layers each time, so that none of it is state. */
export function pathFields(
  world: World,
  mapName: string | undefined,
  named: CostsByName,
  diagonals: boolean,
): (index: number) => KeptField | undefined {
  const matches = matchesOf(world.query(TileLayer));
  const { map } = world.store(TileLayer);
  const { x, y } = world.store(Position);
  const solids = membersOf(world, Solid).active;
  const { oneWay } = world.store(Solid);
  const { parents } = entitiesOf(world);
  const liveLayer = liveLayers(world);
  const kept: KeptField[] = [];
  /** The tile layers of the map in hand, and the maps before it. Only the first `count` are in use. */
  const ids: number[] = [];
  const roots: number[] = [];
  let count = 0;

  function gather(wanted: number): void {
    let rootCount = 0;
    count = 0;
    matches.refresh();
    for (let index = 0; index < matches.wordCount; index++) {
      for (let word = matches.words[index]; word !== 0; word &= word - 1) {
        const id = (index << 5) | lowestBit(word);
        if (mapName !== undefined && map[id] !== mapName) continue;
        let place = 0;
        while (place < rootCount && roots[place] !== parents[id]) place++;
        if (place === rootCount) roots[rootCount++] = parents[id];
        if (place === wanted && liveLayer(id, false).original.kind === 'tiles') ids[count++] = id;
      }
    }
    if (wanted >= rootCount) count = -1;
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
        old?.layers.find((one) => one.live === live && one.isSolid === solid)?.costs ?? tileCosts(live, named, solid);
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

  // A map without tile layers has no field, and takes no index.
  return (index) => {
    let passed = 0;
    for (let root = 0; gather(root), count >= 0; root++) {
      if (count === 0 || passed++ < index) continue;
      if (index >= kept.length || !isCurrent(kept[index])) kept[index] = paint(kept[index]);
      const { field, layers } = kept[index];
      const { id, live } = layers[field.area.base];
      field.origin.x = x[id] + live.original.offsetX;
      field.origin.y = y[id] + live.original.offsetY;
      return kept[index];
    }
    return undefined;
  };
}
