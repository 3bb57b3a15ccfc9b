import { MeshStamp } from '../../components/meshes.ts';
import { forEachBit } from '../../src/ecs/memory/bits.ts';
import type { IdSet } from '../../src/ecs/memory/id-set.ts';
import { partsOf } from '../../src/ecs/parts.ts';
import type { Matches } from '../../src/ecs/queries/matches.ts';
import { matchesOf } from '../../src/ecs/queries/query.ts';
import type { Selector } from '../../src/ecs/queries/terms.ts';
import { resourceColumns } from '../../src/ecs/stores/resource-columns.ts';
import type { World } from '../../src/ecs/world.ts';
import type { Point } from '../../src/maths/plane.ts';
import { FaceTree } from './face-tree.ts';
import type { Topology } from './topology.ts';

function mix(stamp: number, bits: number): number {
  const product = Math.imul(stamp ^ bits, 0x9e3779b1) + 1;
  return product ^ (product >>> 15);
}

/** Finds the face under a point, and builds its tree again when the mesh is no longer the one that it indexed. */
export class Locator {
  private readonly tree: FaceTree;
  private readonly mesh: Topology;
  private readonly matches: Matches;
  private readonly sets: IdSet[];
  private readonly stamp: Int32Array;
  private readonly bitsOfX: Int32Array;
  private readonly bitsOfY: Int32Array;
  private readonly indexed = { stamp: 0, revision: -1, count: 0 };

  constructor(world: World, mesh: Topology, selectors: readonly Selector[]) {
    const { queries } = partsOf(world);
    this.mesh = mesh;
    this.matches = matchesOf(world.query(...selectors));
    this.tree = new FaceTree(mesh, this.matches);
    this.sets = selectors.map((selector) => queries.storeOf(selector).active);
    this.stamp = resourceColumns(world, MeshStamp).value;
    this.bitsOfX = new Int32Array(mesh.x.buffer, mesh.x.byteOffset, mesh.x.length);
    this.bitsOfY = new Int32Array(mesh.y.buffer, mesh.y.byteOffset, mesh.y.length);
  }

  /** The lowest face that contains the point, or 0. */
  find(point: Readonly<Point>): number {
    const { matches, sets, indexed, stamp } = this;
    matches.refresh();
    let revision = 0;
    for (let i = 0; i < sets.length; i++) revision += sets[i].revision();
    if (indexed.revision !== revision || indexed.stamp !== stamp[0] || indexed.count !== matches.count) {
      this.tree.rebuild();
      indexed.revision = revision;
      indexed.stamp = stamp[0];
      indexed.count = matches.count;
    }
    return this.tree.find(point);
  }

  /** Adds where a face lies to the stamp. */
  readonly note = (face: number): void => {
    const { a, b, c, d } = this.mesh;
    this.noteVertex(a[face]);
    this.noteVertex(b[face]);
    this.noteVertex(c[face]);
    if (d[face] >= 0) this.noteVertex(d[face]);
  };

  noteAll(): void {
    this.matches.refresh();
    forEachBit(this.matches.words, this.matches.wordCount, this.note);
  }

  private noteVertex(vertex: number): void {
    this.stamp[0] = mix(mix(this.stamp[0], this.bitsOfX[vertex]), this.bitsOfY[vertex]);
  }
}
