import { Hud, Layer, Opacity, PoseClock, PreviousPose } from '../../components/pictures.ts';
import { LocalTransform, Position, Rotation, Scale } from '../../components/transforms.ts';
import { entitiesOf, hasBit, membersOf } from '../../src/extend.ts';
import { DrawFlag, visibleBounds, type World } from '../../src/index.ts';
import { effectsOf } from './effects-slot.ts';

const TURN = 2 * Math.PI;

// Not a literal: that would share its shape with any other of the same keys, and one holding objects makes V8 box them all.
class Bounds {
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
}

/**
 * Where and how an entity is drawn in this frame. Its methods take and return only integers, and fractions pass
 * through its fields, so that nothing is boxed. It lies between two steps, so simulated shapes use a `Figure` instead.
 */
export class Pose {
  /** In the world or, if `hud` is not 0, on the screen. */
  x = 0;
  y = 0;
  angle = 0;
  scaleX = 1;
  scaleY = 1;
  /** The entity whose `Hud` puts this one on the screen, or 0. */
  hud = 0;
  /** How far the picture can be from the position, before scaling. Set it before `isVisible`. */
  reach = 0;
  /** How far the frame is into the last step. Set it before `begin`. */
  alpha = 1;
  /** The size of the screen, by which a `Hud` is anchored. */
  screenWidth = 0;
  screenHeight = 0;
  /** The `PreviousPose.step` that counts in this frame, and the part of the world that is in view. */
  step = -1;
  readonly bounds = new Bounds();
  readonly effects;
  private readonly list;
  private readonly clock;
  private readonly parents;
  private readonly position;
  private readonly previous;
  private readonly rotation;
  private readonly scale;
  private readonly layer;
  private readonly opacity;
  private readonly anchor;
  private readonly has;

  constructor(world: World) {
    this.list = world.drawList;
    this.effects = effectsOf(world);
    this.clock = world.resource(PoseClock);
    this.parents = entitiesOf(world).parents;
    this.position = world.store(Position);
    this.previous = world.store(PreviousPose);
    this.rotation = world.store(Rotation);
    this.scale = world.store(Scale);
    this.layer = world.store(Layer);
    this.opacity = world.store(Opacity);
    this.anchor = world.store(Hud);
    this.has = {
      rotation: membersOf(world, Rotation).active,
      scale: membersOf(world, Scale).active,
      layer: membersOf(world, Layer).active,
      opacity: membersOf(world, Opacity).active,
      hud: membersOf(world, Hud).active,
      local: membersOf(world, LocalTransform).active,
    };
  }

  /** Call once before each loop that draws. Without it, poses are those of the simulation. */
  begin(): void {
    // No pose has step -1, so a frame at the end of the step shows exact positions.
    this.step = this.alpha === 1 ? -1 : this.clock.step;
    const { view } = this.list;
    this.screenWidth = view.width;
    this.screenHeight = view.height;
    visibleBounds(view, this.bounds);
    if (!this.list.showsWorld) this.bounds.left = Infinity;
  }

  /** Of the 32 ids in one word of a bitset, those that have more to their pose than a position. */
  styledIn(word: number): number {
    const { rotation, scale, layer, opacity, hud, local } = this.has;
    const styled = rotation[word] | scale[word] | layer[word] | opacity[word] | hud[word] | local[word];
    return styled | (this.effects.looks?.styledIn(word) ?? 0);
  }

  /** Of the 32 ids in one word of a bitset, those that this pass may show. */
  wantedIn(word: number): number {
    return this.list.showsWorld ? -1 : this.has.hud[word] | this.has.local[word];
  }

  /** Works out the fields for one entity. */
  find(id: number): void {
    const { position, previous, has } = this;
    const word = id >> 5;
    const bit = 1 << id;
    let x = position.x[id];
    let y = position.y[id];
    let angle = has.rotation[word] & bit ? this.rotation.angle[id] : 0;
    if (previous.step[id] === this.step) {
      const rest = 1 - this.alpha;
      x -= (x - previous.x[id]) * rest;
      y -= (y - previous.y[id]) * rest;
      const turned = angle - previous.angle[id];
      if (turned !== 0) angle -= (turned - Math.round(turned / TURN) * TURN) * rest;
    }
    this.x = x;
    this.y = y;
    this.angle = angle;
    const isScaled = (has.scale[word] & bit) !== 0;
    this.scaleX = isScaled ? this.scale.x[id] : 1;
    this.scaleY = isScaled ? this.scale.y[id] : 1;
    this.hud = 0;
    if ((has.hud[word] | has.local[word]) & bit) this.pin(this.hudOf(id));
  }

  /** False if the picture is wholly out of view. */
  isVisible(): boolean {
    const { x, y, bounds } = this;
    const reach = this.reach * (Math.abs(this.scaleX) + Math.abs(this.scaleY));
    return (
      this.hud !== 0 ||
      (x + reach >= bounds.left && x - reach <= bounds.right && y + reach >= bounds.top && y - reach <= bounds.bottom)
    );
  }

  /** Places an item of the draw list, which still has its defaults, at the pose that `find` found. */
  write(id: number, item: number): void {
    const { list, has } = this;
    const word = id >> 5;
    const bit = 1 << id;
    list.x[item] = this.x;
    list.y[item] = this.y;
    list.rotation[item] = this.angle;
    if (has.scale[word] & bit) {
      list.scaleX[item] = this.scaleX;
      list.scaleY[item] = this.scaleY;
    }
    if (has.layer[word] & bit) {
      const { index, order, ySort } = this.layer;
      list.layer[item] = index[id];
      list.order[item] = order[id] + ySort[id] * this.y;
    }
    if (has.opacity[word] & bit) list.alpha[item] = this.opacity.alpha[id];
    if (this.hud !== 0) list.flags[item] |= DrawFlag.screen;
    this.effects.looks?.write(id, item);
  }

  /** The entity whose `Hud` puts this one on the screen, or 0. What is placed relative to that is on the screen too. */
  hudOf(id: number): number {
    const { has } = this;
    while (id !== 0 && !hasBit(has.hud, id)) id = hasBit(has.local, id) ? this.parents[id] : 0;
    return id;
  }

  private pin(id: number): void {
    const { anchor } = this;
    if (id === 0) return;
    this.hud = id;
    this.x += anchor.anchorX[id] * this.screenWidth;
    this.y += anchor.anchorY[id] * this.screenHeight;
    this.effects.looks?.pin(this);
  }
}
