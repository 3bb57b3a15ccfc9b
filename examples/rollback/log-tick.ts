import { defineSystem, type World } from 'able-ecs';
import { hasCommand } from '../sandbox/commands.ts';
import { BOT, LOST, Machine, Match, Network, Ticks } from './state.ts';

/** In the order of the game's buttons. */
const KEYS = [
  ['KeyA', 'KeyD', 'KeyW', 'KeyS'],
  ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown'],
];
/** How far the stick on a touch screen must lean to hold one of Red's buttons. */
const LEAN = 0.35;
/** In ticks. */
const PATIENCE = 8 * 60;
const VERDICT_SHOWN = 150;

export function startMatch(world: World): void {
  const seed = world.random.int(0, 255);
  Object.assign(world.resource(Match), { seed, stamp: seed, verdict: 'playing', shown: 0 });
  world.table(Ticks).truncate(0);
}

/** Takes the sliders' values, which come as input so that a replay holds them. They also end an abandoned match. */
export const tuneNetwork = defineSystem('tuneNetwork', (world) => {
  const network = world.resource(Network);
  const match = world.resource(Match);
  return () => {
    const { events } = world.input;
    for (let i = 0; i < events.length; i++) {
      const event = events[i];
      if (event.type !== 'command' || typeof event.data !== 'number') continue;
      if (event.name !== 'delay' && event.name !== 'loss') continue;
      network[event.name] = Math.max(0, Math.min(Math.round(event.data), Network.fields[event.name].max!));
      if (match.verdict === 'abandoned') startMatch(world);
    }
    if (hasCommand(world, 'again')) startMatch(world);
  };
});

/** Notes what the players hold in this tick, and what the network does to their packets. */
export const logTick = defineSystem('logTick', (world) => {
  const { input, random } = world;
  const machines = world.query(Machine);
  const { player, patience } = world.store(Machine);
  const network = world.resource(Network);
  const match = world.resource(Match);
  const ticks = world.table(Ticks);
  const buttons = [ticks.columns.redButtons, ticks.columns.blueButtons];
  const packets = [ticks.columns.redPacket, ticks.columns.bluePacket];

  function stickButtons(): number {
    const x = input.value('stickX');
    const y = input.value('stickY');
    return (x < -LEAN ? 1 : 0) | (x > LEAN ? 2 : 0) | (y < -LEAN ? 4 : 0) | (y > LEAN ? 8 : 0);
  }

  return () => {
    if (match.verdict === 'playing' && ticks.count === ticks.capacity) match.verdict = 'abandoned';
    if (match.verdict !== 'playing') match.shown++;
    // Another match would fare no better on the same line.
    if (match.shown > VERDICT_SHOWN && match.verdict !== 'abandoned') startMatch(world);
    if (ticks.count === ticks.capacity) return;
    const row = ticks.push();
    buttons[0][row] = buttons[1][row] = BOT;
    const { ids, count } = machines;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      const side = player[id] & 1;
      let mask = side === 0 ? stickButtons() : 0;
      for (let bit = 0; bit < 4; bit++) if (input.held(KEYS[side][bit])) mask |= 1 << bit;
      patience[id] = mask === 0 ? Math.max(0, patience[id] - 1) : PATIENCE;
      if (patience[id] > 0) buttons[side][row] = mask;
      packets[side][row] = random.int(0, 99) < network.loss ? LOST : Math.round(network.delay * 0.06);
    }
  };
});
