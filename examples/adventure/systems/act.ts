import {
  actions,
  Animated,
  defineSystem,
  distance,
  type Id,
  Light,
  Position,
  Rotation,
  sounds,
  states,
} from 'able-ecs';
import { Changing, Controls, Flow, Health, Hunter, Player, Seal, Talker } from '../components.ts';
import { handOver, say } from '../dialogue.ts';
import { announce, sparkler, spawnerAt } from '../effects.ts';
import { Slash } from '../prefabs.ts';
import { findHeld } from '../satchel.ts';

/** In pixels, between middles. */
const [TALK_REACH, SWORD_REACH, DANGER] = [24, 11, 36];
const AHEAD = {
  right: { x: 1, y: 0, angle: 0 },
  down: { x: 0, y: 1, angle: Math.PI / 2 },
  left: { x: -1, y: 0, angle: Math.PI },
  up: { x: 0, y: -1, angle: -Math.PI / 2 },
};

/** Finds whom the hero would talk to: someone in reach, unless a monster is near. */
export const findListener = defineSystem('findListener', (world) => {
  const [talkers, hunters] = [world.query(Talker), world.query(Hunter)];
  return world.each({ player: Player, position: Position }, ({ player, position }) => {
    player.listener = null;
    for (const id of hunters) if (distance(position, world.ref(id, Position)) < DANGER) return;
    for (const id of talkers) if (distance(position, world.ref(id, Position)) < TALK_REACH) player.listener = id;
  });
});

/** Draws a bubble over that one. */
export const drawBubble = defineSystem('drawBubble', (world) => {
  const list = world.drawList;
  const bubble = list.images.frame('sprites', 'bubble');
  const above = { layer: 3 };
  return world.each({ player: Player }, ({ player: { listener } }) => {
    if (listener === null) return;
    const { x, y } = world.ref(listener, Position);
    list.sprite(bubble, x | 0, (y | 0) - 17, above);
  });
});

/** One button talks or swings the sword, and the other drinks. */
export const act = defineSystem('act', (world) => {
  const controls = actions(world, Controls);
  const flow = states(world, Flow);
  const seals = world.query(Seal, Talker);
  const sparkle = sparkler(world);
  const spawnSlash = spawnerAt(world, Slash);

  function openGate(gate: Id | null): void {
    for (const id of seals) if (world.ref(id, Seal).gate === gate && !world.ref(id, Talker).isContent) return;
    if (!world.has(gate, Position)) return;
    sparkle(gate, 'gate');
    announce(world, 'A gate opens');
    world.despawn(gate);
  }

  function change(id: Id<'Changing' | 'Position'>): void {
    const { into, glow, sound } = world.ref(id, Changing);
    sparkle(id, sound);
    if (world.has(id, Seal)) openGate(world.ref(id, Seal).gate);
    if (world.has(id, Light)) world.ref(id, Light).radius = glow;
    world.disable(id, Talker);
    if (world.has(id, Animated)) world.ref(id, Animated).tag = into;
    else world.despawn(id);
  }

  function talk(hero: Id, id: Id<'Talker' | 'Position'>): void {
    const talker = world.ref(id, Talker);
    const { name, needs, lines, thanks, later } = talker;
    if (talker.isContent) return say(world, name, later.length > 0 ? later : lines);
    const wanted = needs === 'nothing' ? null : findHeld(world, hero, needs);
    if (needs !== 'nothing' && wanted === null) return say(world, name, lines);

    talker.isContent = true;
    if (wanted !== null && needs !== 'lantern') world.despawn(wanted);
    const answer = wanted === null ? lines : thanks;
    if (answer.length > 0) say(world, name, answer, id);
    else handOver(world, id);
    if (world.has(id, Changing)) change(id);
  }

  function swing(hero: Id<'Player' | 'Position'>): void {
    const player = world.ref(hero, Player);
    const ahead = AHEAD[player.facing];
    const slash = spawnSlash(hero);
    world.ref(slash, Position).x += ahead.x * SWORD_REACH;
    world.ref(slash, Position).y += ahead.y * SWORD_REACH;
    world.ref(slash, Rotation).angle = ahead.angle;
    player.rest = 0.28;
    sounds(world).play('swing');
  }

  return world.each({ player: Player, health: Health, position: Position }, ({ player, health }, { id, dt }) => {
    player.rest = Math.max(0, player.rest - dt);
    if (flow.changing) return;
    if (controls.act.pressed || world.input.pressed('MouseRight')) {
      if (player.listener !== null) talk(id, player.listener);
      else if (player.rest === 0 && findHeld(world, id, 'sword') !== null) swing(id);
    }
    const tonic = controls.drink.pressed && health.hearts < health.most ? findHeld(world, id, 'tonic') : null;
    if (tonic === null) return;
    world.despawn(tonic);
    health.hearts = health.most;
    sparkle(id, 'heal');
  });
});
