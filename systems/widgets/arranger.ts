import { Caption, Fillable, Layer } from '../../components/pictures.ts';
import { Rectangle } from '../../components/shapes.ts';
import { LocalTransform } from '../../components/transforms.ts';
import { Layout, LayoutItem, Panel } from '../../components/widgets.ts';
import { entitiesOf, hasBit, membersOf, perWorld, proven } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import { ButtonArea } from '../hud/button-area.ts';
import { Blocks } from '../text/blocks.ts';
import { Children } from './children.ts';

const ROW = 1;
const SPREAD = 3;
/** For each choice of `Layout.justify`, the share of the spare room that goes before the first child. */
const LEADS = [0.5, 0, 1, 0];

/** Sizes layouts and places their children. Captions count at a size that no browser has a say in. */
export class Arranger {
  private readonly world: World;
  private readonly children;
  private readonly area;
  private readonly blocks;
  private readonly entities;
  private readonly layout;
  private readonly order;
  private readonly local;
  private readonly caption;
  private readonly has;

  constructor(world: World) {
    this.world = world;
    this.children = new Children(world);
    this.area = new ButtonArea(world);
    this.blocks = new Blocks(world, true);
    this.entities = entitiesOf(world);
    this.layout = world.store(Layout);
    this.order = world.store(LayoutItem).order;
    this.local = world.store(LocalTransform);
    this.caption = world.store(Caption);
    this.has = {
      layout: membersOf(world, Layout).active,
      item: membersOf(world, LayoutItem),
      layer: membersOf(world, Layer).all,
      caption: membersOf(world, Caption).active,
      rectangle: membersOf(world, Rectangle).active,
      fill: membersOf(world, Fillable).active,
      panel: membersOf(world, Panel).active,
    };
  }

  /** Whether no layout arranges this one. */
  isTop(id: number): boolean {
    const { has } = this;
    const parent = this.entities.parents[id];
    const isLoose = hasBit(has.item.all, id) && !hasBit(has.item.active, id);
    return isLoose || !hasBit(has.layout, parent) || !this.world.isEnabled(proven(parent));
  }

  /** The order that puts a new child after the others. */
  nextOrder(parent: number): number {
    const { entities, has } = this;
    let order = 0;
    for (let child = entities.firstChild(parent); child !== 0; child = entities.nextSibling(child)) {
      if (hasBit(has.item.all, child)) order = Math.max(order, this.order[child] + 1);
    }
    return order;
  }

  /** Arranges a layout and those within it. */
  arrange(id: number): void {
    const { children, entities, has } = this;
    let order = this.nextOrder(id);
    for (let child = entities.firstChild(id); child !== 0; child = entities.nextSibling(child)) {
      if (!hasBit(has.item.all, child)) this.world.add(proven(child), LayoutItem({ order: order++ }));
      if (hasBit(has.layer, id) && !hasBit(has.layer, child)) this.handDownLayer(id, child);
    }
    const first = children.count;
    try {
      children.push(id);
      let end = first;
      for (let i = first, all = children.count; i < all; i++) {
        const child = children.ids[i];
        if (!hasBit(has.item.active, child)) continue;
        children.ids[end++] = child;
        if (hasBit(has.layout, child)) this.arrange(child);
      }
      this.place(id, first, end);
    } finally {
      children.count = first;
    }
  }

  /** Fills `area` with an entity's box. */
  private measure(id: number): void {
    const { area, has, layout, caption } = this;
    area.measure(id);
    if (hasBit(has.layout, id) && !hasBit(has.rectangle, id)) {
      area.width = layout.width[id];
      area.height = layout.height[id];
      area.anchorX = layout.anchorX[id];
      area.anchorY = layout.anchorY[id];
    } else if (area.width === 0 && hasBit(has.caption, id)) {
      const block = this.blocks.of(id);
      const padding = hasBit(has.fill, id) || hasBit(has.panel, id) ? block.padding : 0;
      area.width = block.boxWidth + 2 * padding;
      area.height = block.boxHeight + 2 * padding;
      area.anchorX = (caption.anchorX[id] * block.boxWidth + padding) / area.width || 0;
      area.anchorY = (caption.anchorY[id] * block.boxHeight + padding) / area.height || 0;
    }
  }

  private handDownLayer(parent: number, child: number): void {
    this.world.add(proven(child), Layer(this.world.get(proven<'Layer'>(parent), Layer)));
  }

  private place(id: number, first: number, end: number): void {
    const { area, layout, local } = this;
    const { ids } = this.children;
    const isRow = layout.direction[id] === ROW;
    const padding = layout.padding[id];
    const gaps = Math.max(0, end - first - 1);
    let length = gaps * layout.gap[id];
    let breadth = 0;
    for (let i = first; i < end; i++) {
      this.measure(ids[i]);
      length += isRow ? area.width : area.height;
      breadth = Math.max(breadth, isRow ? area.height : area.width);
    }
    layout.width[id] = Math.max(layout.minWidth[id], (isRow ? length : breadth) + 2 * padding);
    layout.height[id] = Math.max(layout.minHeight[id], (isRow ? breadth : length) + 2 * padding);

    this.measure(id);
    layout.width[id] = area.width;
    layout.height[id] = area.height;
    const left = padding - area.anchorX * area.width;
    const top = padding - area.anchorY * area.height;
    const spare = (isRow ? area.width : area.height) - 2 * padding - length;
    const room = (isRow ? area.height : area.width) - 2 * padding;
    const gap = layout.gap[id] + (layout.justify[id] === SPREAD && gaps > 0 ? Math.max(0, spare) / gaps : 0);
    let along = spare * LEADS[layout.justify[id]];
    for (let i = first; i < end; i++) {
      this.measure(ids[i]);
      const across = (room - (isRow ? area.height : area.width)) * layout.align[id];
      local.x[ids[i]] = left + (isRow ? along : across) + area.anchorX * area.width;
      local.y[ids[i]] = top + (isRow ? across : along) + area.anchorY * area.height;
      along += (isRow ? area.width : area.height) + gap;
    }
  }
}

export const arrangerOf = perWorld((world) => new Arranger(world));
