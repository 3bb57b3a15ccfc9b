import { Darkness, defineSystem, Fillable, Layer, Light, Opacity, Position, Rectangle, sounds, states } from 'able-ecs';
import { Flow, Player, Quest, Roof, Room, Talker } from '../components.ts';
import { announce } from '../effects.ts';
import { Beacon, Hero, LAYERS } from '../prefabs.ts';
import { findHeld } from '../satchel.ts';

const [CAVE, DUSK, DAY] = [0x100c22, 0xb8a4d8, 0xffffff];

/** Notices when the hero comes into another room, and when the beacon burns. */
export const explore = defineSystem('explore', (world) => {
  const [heroes, coldBeacons] = [world.query(Hero), world.query(Beacon, Talker)];
  const flow = states(world, Flow);
  const terms = { room: Room, middle: Position, size: Rectangle, floor: Fillable, layer: Layer, quest: Quest };
  const visit = world.each(terms, ({ room, middle, size, floor, layer, quest }, { id }) => {
    const hero = world.ref(heroes.first!, Position);
    const isInside = Math.abs(hero.x - middle.x) < size.width / 2 && Math.abs(hero.y - middle.y) < size.height / 2;
    if (!isInside || quest.room === id) return;
    quest.room = id;
    quest.doorX = hero.x;
    quest.doorY = hero.y;
    floor.color = room.color;
    layer.index = LAYERS.floors;
    announce(world, room.title, 20);
  });
  const count = world.each({ player: Player, quest: Quest }, ({ quest }, { dt }) => {
    quest.seconds += dt;
  });

  return (dt) => {
    visit(dt);
    count(dt);
    if (coldBeacons.count === 0 && !flow.changing) flow.overlay('won');
  };
});

/** Fades between the dark of a cave, dusk and day, each with its music. */
export const setMood = defineSystem('setMood', (world) => {
  const flow = states(world, Flow);
  const music = sounds(world);
  const shade = world.each({ darkness: Darkness, quest: Quest }, ({ darkness, quest }, { dt }) => {
    const isDark = quest.room !== null && world.ref(quest.room, Room).isDark;
    const wanted = flow.current === 'won' ? 1 : isDark ? -1 : 0;
    quest.daylight += (wanted - quest.daylight) * dt * (wanted > 0 ? 1 : 5);
    darkness.color = mix(DUSK, quest.daylight < 0 ? CAVE : DAY, Math.round(Math.abs(quest.daylight) * 256));
    music.playMusic(wanted > 0 ? 'dawn' : isDark ? 'deep' : 'dusk');
  });
  const lift = world.each({ roof: Roof, opacity: Opacity, quest: Quest }, ({ roof, opacity, quest }, { dt }) => {
    opacity.alpha = Math.min(1, Math.max(0, opacity.alpha + (roof.room === quest.room ? -4 : 4) * dt));
  });
  const shine = world.each({ player: Player, light: Light }, ({ light }, { id }) => {
    light.radius = findHeld(world, id, 'lantern') === null ? 30 : 96;
  });

  return (dt) => {
    shade(dt);
    lift(dt);
    shine(dt);
  };
});

/** A colour between two others, `share` 256ths of the way. */
function mix(from: number, to: number, share: number): number {
  let color = 0;
  for (let shift = 0; shift < 24; shift += 8) {
    color |= ((((from >> shift) & 255) * (256 - share) + ((to >> shift) & 255) * share) >> 8) << shift;
  }
  return color;
}
