import {
  Camera,
  CameraBounds,
  Darkness,
  Fillable,
  Follow,
  Layer,
  LayerRange,
  Light,
  type MapAssets,
  Opacity,
  Position,
  Rectangle,
  Shake,
  spawnMap,
  Sprite,
  type World,
} from 'able-ecs';
import { HeldBy, Item, Quest, Roof, Room, Stowed } from './components.ts';
import { spawnHud } from './hud.ts';
import { spawnMinimap } from './minimap.ts';
import { Hero, LAYERS, MAP_PREFABS } from './prefabs.ts';

const ROCK = 0x3d3355;
/** The camera looks this far past the north edge, so that the HUD never hides the hero. */
const HEADROOM = 32;

function spawnRoom(world: World, map: string, { data }: MapAssets['maps'][string]) {
  const { x, y, width, height } = data.place!;
  const { title, color, isDark } = data.properties;
  spawnMap(world, map, { x, y, prefabs: MAP_PREFABS, solid: { layers: ['Walls'] } });
  const middle = Position({ x: x + width / 2, y: y + height / 2 });
  const room = world.spawn(
    Room({
      title: title?.type === 'string' ? title.value : '',
      color: color?.type === 'color' ? color.value?.color : undefined,
      isDark: isDark?.value === true,
    }),
    middle,
    Rectangle({ width, height }),
  );
  if (isDark?.value) {
    const inside = Rectangle({ width: width - 52, height: height - 20 });
    world.spawn(Roof({ room }), middle, inside, Fillable({ color: ROCK }), Opacity, Layer({ index: LAYERS.roofs }));
  }
  return { left: x, top: y, right: x + width, bottom: y + height };
}

/** Spawns a new game: every room where LDtk has it, and the cameras that show them. */
export function spawnLand(world: World, { maps }: MapAssets): void {
  const rooms = Object.entries(maps).map(([name, map]) => spawnRoom(world, name, map));
  const bounds = {
    left: Math.min(...rooms.map(({ left }) => left)),
    top: Math.min(...rooms.map(({ top }) => top)),
    right: Math.max(...rooms.map(({ right }) => right)),
    bottom: Math.max(...rooms.map(({ bottom }) => bottom)),
  };
  for (const item of world.query(Item, Stowed, Sprite)) {
    const { holder } = world.get(item, Stowed);
    world.set(item, Sprite, { frame: world.get(item, Item).kind });
    if (holder === null) continue;
    world.add(item, HeldBy(holder));
    world.disable(item, Sprite);
    world.disable(item, Light);
  }

  const hero = world.query(Hero).first!;
  const follow = Follow({ target: hero, lag: 0.12, offsetY: -8 });
  world.spawn(
    Camera,
    Position(world.get(hero, Position)),
    follow,
    CameraBounds({ ...bounds, top: bounds.top - HEADROOM }),
    Shake,
    LayerRange({ to: LAYERS.darkness }),
  );
  world.spawn(Darkness({ layer: LAYERS.darkness }));
  spawnMinimap(world, bounds);
  spawnHud(world);
  Object.assign(world.resource(Quest), { hasBegun: false, seconds: 0, daylight: 0, noticeTime: 0 });
}
