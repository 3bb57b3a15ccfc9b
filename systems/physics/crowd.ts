import type { Query } from '../../src/index.ts';
import type { BoxIndex } from './box-index.ts';
import { EnergyCheck } from './energy-check.ts';
import { Links } from './links.ts';
import { Meeting } from './meeting.ts';
import type { Mover } from './mover.ts';
import type { TakePairs } from './near-pairs.ts';
import { Pusher } from './pusher.ts';
import { END_X, END_Y, ONE_WAY, SOLID, START_X, START_Y, STRIDE } from './shapes.ts';
import { sortStart } from './sort-start.ts';
import { SLOP } from './sweep.ts';

/** The most pairs that one body of a heap on one spot starts in a step, so that such a heap costs linear time. */
const MAX_NEIGHBORS = 24;
/** The turns that the pushed bodies of a step share, and the fewest and most that one of them gets. */
const TURNS = 4000;
const FEWEST_TURNS = 6;
const MOST_TURNS = 200;
/** For this many turns a body shares each push by mass. After that it holds its place, so that a row is soon done. */
const FAIR_TURNS = 12;
/** A body that needs this many turns is inside a heap. */
const JOSTLED = 3;
/** An overlap that is left alone after the first few turns, in pixels. */
const TOLERANCE = 0.02;
/** Bodies that would end a step deeper in each other than this share of their size stay where they were. */
const DEEPEST = 1 / 4;
const DEEPEST_SQUEEZED = 1 / 64;
/** Ids are below this, so that one number can sort them. */
const ID_SPAN = 0x200_0000;

/** The bits of `states`. */
const MET = 1;
const WAITING = 2;
const UNSETTLED = 4;
const HELD_BACK = 8;
const TANGLED = 16;

/**
 * Keeps solid bodies apart. Each has moved as if alone. Pairs that met are pushed back to where they touch, and each
 * pushed body then takes a turn with its neighbours, until none overlap or the turns run out. Those that are still deep
 * in each other go back to where they began, so that none can pass through another.
 */
export class Crowd {
  /** Whether it has recorded every contact between bodies in this step. */
  isThorough = false;
  private readonly mover: Mover;
  private readonly meeting: Meeting;
  private readonly links: Links;
  private readonly pusher: Pusher;
  private readonly energy: EnergyCheck;
  private readonly states: Uint8Array;
  private readonly turns: Uint8Array;
  /** By id: its x when its riders last followed it. */
  private readonly ridden: Float64Array;
  /** The bodies that have had a push, those that wait for a turn, and those that are taking one. */
  private readonly met: Int32Array;
  private metCount = 0;
  private readonly waiting: Int32Array;
  private waitingCount = 0;
  private readonly round: Int32Array;
  private readonly keys: Float64Array;
  private readonly pair = new Int32Array(2);
  /** The pushes of this step so far, and by id their number at its last. */
  private pushes = 0;
  private readonly pushedAt: Int32Array;
  private hasAllPairs = false;
  private hasGravity = false;
  private isLast = false;
  private tangles = 0;
  private mostTangles = 0;

  constructor(mover: Mover) {
    const rows = mover.shapes.roles.length;
    this.mover = mover;
    this.meeting = new Meeting(mover.shapes);
    this.links = new Links(mover);
    this.pusher = new Pusher(mover, this.wake);
    this.energy = new EnergyCheck(mover, this.links);
    this.states = new Uint8Array(rows);
    this.turns = new Uint8Array(rows);
    this.pushedAt = new Int32Array(rows);
    this.ridden = new Float64Array(rows);
    this.met = new Int32Array(rows);
    this.waiting = new Int32Array(rows);
    this.round = new Int32Array(rows);
    this.keys = new Float64Array(rows);
  }

  separate({ ids, count }: Query): void {
    const { mover, links, states, met } = this;
    const { index } = links;
    const { layer, mask } = mover.bodies;
    for (let i = 0; i < this.metCount; i++) states[met[i]] = this.turns[met[i]] = this.pushedAt[met[i]] = 0;
    this.metCount = this.waitingCount = this.tangles = this.pushes = 0;
    this.mostTangles = count * 4 + 1024;
    this.hasGravity = mover.pullX !== 0 || mover.pullY !== 0;
    this.isLast = false;
    links.clear();
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      links.bound(id, index);
      index.add(id, layer[id], mask[id]);
    }
    // Where all lies still, the pairs are those of the last step.
    if (index.build() || !this.hasAllPairs) {
      links.pairLength = 0;
      index.findPairs(count, this.keepAndMeet);
    } else this.meetPairs(links.pairs, links.pairLength);
    this.isThorough = this.hasAllPairs = this.tangles <= this.mostTangles;
    if (!this.isThorough) {
      this.mostTangles = 0x3fff_ffff;
      links.pairLength = 0;
      index.findPairs(MAX_NEIGHBORS, this.keepAndMeet);
    }
    while (this.waitingCount > 0) this.takeTurns();

    this.isLast = true;
    for (let i = 0; i < this.metCount; i++) if (states[met[i]] & UNSETTLED) this.wake(met[i]);
    while (this.waitingCount > 0) this.takeTurns();
    if (!this.hasGravity) return;
    for (let i = 0; i < this.metCount; i++) if (this.turns[met[i]] >= JOSTLED) this.energy.settle(met[i]);
    for (let i = 0; i < this.metCount; i++) this.energy.close(met[i]);
  }

  /** Hands over the bodies near a collider that is none, each as a pair with it. */
  pairWith(id: number, take: TakePairs): void {
    this.pairAmong(this.links.index, id, take);
    this.pairAmong(this.links.pushed, id, take);
  }

  private pairAmong(index: BoxIndex, id: number, take: TakePairs): void {
    const { pair } = this;
    const { layer, mask, reports } = this.mover.bodies;
    this.mover.shapes.bound(id, index);
    const count = index.search(layer[id], mask[id] & reports[id]);
    pair[0] = id;
    for (let i = 0; i < count; i++) if (reports[(pair[1] = index.found[i])] & layer[id]) take(pair, 2);
  }

  private readonly wake = (id: number): void => {
    this.pushedAt[id] = ++this.pushes;
    if (this.states[id] & WAITING) return;
    this.states[id] |= WAITING;
    this.waiting[this.waitingCount++] = id;
  };

  private readonly keepAndMeet = (pairs: Int32Array, length: number): boolean => {
    this.links.keep(pairs, length);
    this.meetPairs(pairs, length);
    return this.tangles <= this.mostTangles;
  };

  private meetPairs(pairs: Int32Array, length: number): void {
    for (let i = 0; i < length; i += 2) {
      if (!this.staysApart(pairs[i], pairs[i + 1], false)) this.resolve(pairs[i], pairs[i + 1], 0);
    }
  }

  /** Gives a turn to each body that waits for one: under gravity, from the bottom up. */
  private takeTurns(): void {
    const { mover, links, states, turns, waiting, round, keys } = this;
    const { data } = mover.shapes;
    const most = Math.min(Math.max((TURNS / this.metCount) | 0, FEWEST_TURNS), MOST_TURNS);
    let count = 0;
    for (let i = 0; i < this.waitingCount; i++) {
      const id = waiting[i];
      if (states[id] & TANGLED && links.counts[id] >= MAX_NEIGHBORS) {
        states[id] &= ~WAITING;
        this.isThorough = false;
      } else round[count++] = id;
    }
    this.waitingCount = 0;
    links.update(round, count);
    if (this.hasGravity) {
      const scale = -1 / (Math.abs(mover.pullX) + Math.abs(mover.pullY));
      for (let i = 0; i < count; i++) {
        const at = round[i] * STRIDE;
        const height = (data[at + END_X] * mover.pullX + data[at + END_Y] * mover.pullY) * scale;
        keys[i] = (Math.floor(height) % ID_SPAN) * ID_SPAN + round[i];
      }
      sortStart(keys, count);
      for (let i = 0; i < count; i++) round[i] = keys[i] & (ID_SPAN - 1);
    }
    for (let i = 0; i < count; i++) {
      const id = round[i];
      states[id] &= ~WAITING;
      // A push earlier in this round may have taken it to new neighbours.
      if (links.hasStrayed(id)) this.wake(id);
      const isSpent = !this.isLast && turns[id] >= most;
      states[id] |= isSpent ? UNSETTLED : 0;
      if (!isSpent) this.takeTurn(id);
    }
  }

  private takeTurn(id: number): void {
    const { links } = this;
    if (!this.isLast) {
      this.turns[id]++;
      if (this.hasGravity) this.carryRiders(id);
    }
    for (let end = links.first[id]; end !== 0; end = links.next[end]) {
      const other = links.bodies[end ^ 1];
      const checked = links.checked[end >> 1];
      if (checked >= this.pushedAt[id] && checked >= this.pushedAt[other]) continue;
      links.checked[end >> 1] = this.isLast ? -1 : this.pushes;
      if (!this.staysApart(id, other, links.reported[end >> 1] !== 0)) this.resolve(id, other, end);
    }
  }

  private carryRiders(id: number): void {
    const { links, pusher, mover } = this;
    const x = mover.shapes.data[id * STRIDE + END_X];
    const move = x - this.ridden[id];
    this.ridden[id] = x;
    for (let end = links.first[id]; end !== 0 && move !== 0; end = links.next[end]) {
      const rider = links.bodies[end ^ 1];
      if (mover.carriers[rider] !== id) continue;
      this.enlist(rider);
      pusher.normalX = Math.sign(move);
      pusher.normalY = 0;
      pusher.distance = Math.abs(move);
      pusher.shift(rider, 1);
    }
  }

  /** A quick answer for most pairs: a line that parts them as the step begins still does as it ends. */
  private staysApart(a: number, b: number, isReported: boolean): boolean {
    const { data, endBend } = this.mover.shapes;
    if (!isReported && (endBend[a] | endBend[b]) !== 0) return false;
    const atA = a << 3;
    const atB = b << 3;
    const x = data[atA] - data[atB];
    const y = data[atA + 1] - data[atB + 1];
    const endX = data[atA + 2] - data[atB + 2];
    const endY = data[atA + 3] - data[atB + 3];
    const halfX = data[atA + 4] + data[atB + 4];
    const halfY = data[atA + 5] + data[atB + 5];
    const radius = data[atA + 6] + data[atB + 6] - SLOP;
    if (halfX + halfY === 0) {
      const squared = x * x + y * y;
      const along = x * endX + y * endY;
      return (
        (+(isReported || squared >= radius * radius) & +(along > 0) & +(along * along >= squared * radius * radius)) !==
        0
      );
    }
    const isBeside = Math.abs(endX) >= halfX + radius && Math.abs(x) >= halfX + radius && x * endX > 0;
    return isBeside || (Math.abs(endY) >= halfY + radius && Math.abs(y) >= halfY + radius && y * endY > 0);
  }

  /** `end` is that of their link at `a`, or 0 if they have none yet. */
  private resolve(a: number, b: number, end: number): void {
    const { mover, meeting, links, pusher, states } = this;
    const { data, roles, floor } = mover.shapes;
    const { mass, dropThrough, layer, reports } = mover.bodies;
    const isSolid = ((roles[a] | roles[b]) & SOLID) !== 0;
    if (!(isSolid || (reports[a] & layer[b] && reports[b] & layer[a])) || !meeting.test(a, b)) return;
    const { sweep } = meeting;
    const size = Math.min(sweep.halfX, sweep.halfY) + sweep.radius;
    const startDepth = sweep.depth;
    const isOverlap = startDepth > sweep.slop;
    const isTangled = startDepth > size / 2;
    if (isTangled && end === 0) this.tangles++;
    const link = (end || (isSolid ? links.add(a, b) : 0)) >> 1;
    const isNew = link === 0 || links.reported[link] === 0;
    links.reported[link] = 1;
    const apartX = data[a * STRIDE + END_X] - data[b * STRIDE + END_X];
    const apartY = data[a * STRIDE + END_Y] - data[b * STRIDE + END_Y];
    if (isOverlap && isSolid) this.chooseWayOut(a, b, isTangled);
    if (isNew) mover.report(a, b, sweep);
    const { normalX, normalY } = sweep;
    const stopsA = roles[b] & SOLID && !(roles[b] & ONE_WAY && (isOverlap || normalY > floor || dropThrough[a]));
    const stopsB = roles[a] & SOLID && !(roles[a] & ONE_WAY && (isOverlap || -normalY > floor || dropThrough[b]));
    const reach = sweep.halfX * Math.abs(normalX) + sweep.halfY * Math.abs(normalY) + sweep.radius;
    const depth = reach - apartX * normalX - apartY * normalY;
    const turns = this.turns[a];
    if (!(depth > (turns > 3 ? Math.max(TOLERANCE, sweep.slop) : sweep.slop) && (stopsA || stopsB))) return;
    if (isOverlap && sweep.depth <= sweep.slop) return;

    this.enlist(a);
    this.enlist(b);
    if (isTangled) {
      states[a] |= TANGLED;
      states[b] |= TANGLED;
    }
    if (this.isLast) {
      const deepest = size * (pusher.squeezed[a] | pusher.squeezed[b] ? DEEPEST_SQUEEZED : DEEPEST);
      if (
        !stopsA ||
        !stopsB ||
        (states[a] | states[b]) & TANGLED ||
        depth <= Math.max(deepest, startDepth + sweep.slop)
      )
        return;
      this.holdBack(a);
      return this.holdBack(b);
    }

    pusher.share = !stopsA ? 0 : !stopsB ? 1 : mass[b] / (mass[a] + mass[b]);
    if (stopsA && stopsB && turns > 1 && !isTangled) {
      // In a heap, the upper one gives up its fall. To lift it any further would be energy from nowhere.
      const { pullX, pullY } = mover;
      const rise = -(pullX * normalX + pullY * normalY);
      const top = (rise > 0 ? a : b) * STRIDE;
      const fall =
        (data[top + END_X] - data[top + START_X]) * pullX + (data[top + END_Y] - data[top + START_Y]) * pullY;
      const isOnTop = Math.abs(rise) > (Math.abs(pullX) + Math.abs(pullY)) / 2;
      if (isOnTop && fall >= depth * Math.abs(rise) * 0.99) pusher.share = rise > 0 ? 1 : 0;
      else if (turns > FAIR_TURNS) pusher.share = 0;
    }
    pusher.normalX = normalX;
    pusher.normalY = normalY;
    pusher.depth = depth;
    pusher.stopsA = !!stopsA;
    pusher.stopsB = !!stopsB;
    pusher.part(a, b);
    if (pusher.distance > sweep.slop) states[a] |= UNSETTLED;
    links.checked[link] = pusher.distance > sweep.slop ? -1 : this.pushes;
    // Only a flat top carries: in a heap of round bodies, each would add its neighbour's move to its own.
    const isFlat = normalX === 0;
    if (stopsA) mover.press(a, isFlat ? b : 0, sweep, 1);
    if (stopsB) mover.press(b, isFlat ? a : 0, sweep, -1);
  }

  /** Those that began inside each other part the shortest way from where they are now, unless that is right through. */
  private chooseWayOut(a: number, b: number, isTangled: boolean): void {
    const { sweep } = this.meeting;
    const { data } = this.mover.shapes;
    const { normalX, normalY, depth } = sweep;
    const x = (sweep.x = data[a * STRIDE + END_X] - data[b * STRIDE + END_X]);
    const y = (sweep.y = data[a * STRIDE + END_Y] - data[b * STRIDE + END_Y]);
    sweep.moveX = sweep.moveY = 0;
    const isInside = sweep.test();
    const isAlike = isInside ? sweep.normalX * normalX + sweep.normalY * normalY > 0.7 : x * normalX + y * normalY > 0;
    if (!isInside || !(isAlike || isTangled)) {
      sweep.normalX = normalX;
      sweep.normalY = normalY;
      sweep.time = 0;
      sweep.depth = isAlike || isTangled ? 0 : depth;
    } else if (x * y === 0 && sweep.halfX + sweep.halfY === 0 && depth > sweep.radius / 8) {
      // Circles that are pressed together on one spot, or along a wall, part at a slant, or they would stay in line.
      const slope = (((a * 7 + b * 13) & 31) - 15.5) / 64;
      const { normalX: oldX, normalY: oldY } = sweep;
      sweep.normalX = (oldX * (1 - slope * slope) - oldY * 2 * slope) / (1 + slope * slope);
      sweep.normalY = (oldY * (1 - slope * slope) + oldX * 2 * slope) / (1 + slope * slope);
    }
  }

  private enlist(id: number): void {
    if (this.states[id] & MET) return;
    this.states[id] |= MET;
    this.met[this.metCount++] = id;
    this.ridden[id] = this.mover.shapes.data[id * STRIDE + END_X];
    this.pusher.reset(id);
    this.links.noteRoom(id);
    if (this.hasGravity) this.energy.open(id);
  }

  private holdBack(id: number): void {
    const { data, endBend } = this.mover.shapes;
    if (this.states[id] & HELD_BACK) return;
    this.states[id] |= HELD_BACK;
    data[id * STRIDE + END_X] = data[id * STRIDE + START_X];
    data[id * STRIDE + END_Y] = data[id * STRIDE + START_Y];
    endBend[id] = 0;
    this.wake(id);
  }
}
