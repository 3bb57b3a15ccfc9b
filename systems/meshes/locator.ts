import { MeshStamp } from '../../components/meshes.ts';
import { matchesOf, type QueryBits, rowsOf } from '../../src/extend.ts';
import type { Point, Selector, World } from '../../src/index.ts';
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
  private readonly matches: QueryBits;
  private readonly stamp: Int32Array;
  private readonly bitsOfX: Int32Array;
  private readonly bitsOfY: Int32Array;
  private readonly indexed = { stamp: 0, revision: -1, count: 0 };

  constructor(world: World, mesh: Topology, selectors: readonly Selector[]) {
    this.mesh = mesh;
    this.matches = matchesOf(world.query(...selectors));
    this.tree = new FaceTree(mesh, this.matches);
    this.stamp = rowsOf(world, MeshStamp).columns.value;
    this.bitsOfX = new Int32Array(mesh.x.buffer, mesh.x.byteOffset, mesh.x.length);
    this.bitsOfY = new Int32Array(mesh.y.buffer, mesh.y.byteOffset, mesh.y.length);
  }

  /** The lowest face that contains the point, or 0. */
  find(point: Readonly<Point>): number {
    const { matches, indexed, stamp } = this;
    matches.refresh();
    const { revision } = matches;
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
    this.matches.forEach(this.note);
  }

  private noteVertex(vertex: number): void {
    this.stamp[0] = mix(mix(this.stamp[0], this.bitsOfX[vertex]), this.bitsOfY[vertex]);
  }
}
