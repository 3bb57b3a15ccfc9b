import { defineSystem, Position, Shake } from 'able-ecs';
import { PIECES } from './hockey.ts';
import { Link } from './link.ts';
import { Machine, Match, Mirrors, Ticks } from './state.ts';

function isAlike({ peers }: Link): boolean {
  const red = peers[0].position;
  const blue = peers[1].position;
  for (let id = 1; id <= PIECES; id++) if (red.x[id] !== blue.x[id] || red.y[id] !== blue.y[id]) return false;
  return true;
}

/** Runs both machines through the newest tick, and copies what they show into this world. */
export const runMachines = defineSystem('runMachines', (world) => {
  const machines = world.query(Machine);
  const pieces = world.query(Mirrors);
  const machine = world.store(Machine);
  const mirrors = world.store(Mirrors);
  const position = world.store(Position);
  const shake = world.store(Shake);
  const match = world.resource(Match);
  const ticks = world.table(Ticks);
  const { redButtons, blueButtons, redPacket, bluePacket } = ticks.columns;
  // A cache of what follows from the ticks. After a restore or a load the stamps differ, and it is worked out again.
  const link = new Link();
  let stamp = -1;

  function run(row: number): void {
    link.tick(redButtons[row], blueButtons[row], redPacket[row], bluePacket[row]);
    const tick = redButtons[row] | (blueButtons[row] << 8) | (redPacket[row] << 16) | (bluePacket[row] << 24);
    stamp = (Math.imul(stamp ^ (stamp >> 15), 0x2c1b3c6d) + tick + row) >>> 2;
  }

  function showMachines(): void {
    const { ids, count } = machines;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      const side = machine.player[id] & 1;
      const { rollback, score } = link.peers[side];
      machine.step[id] = rollback.step;
      machine.guessed[id] = rollback.step - rollback.confirmed;
      machine.rewound[id] = Math.max(0, machine.rewound[id] - 1, rollback.resimulated - machine.resimulated[id]);
      machine.resimulated[id] = rollback.resimulated;
      machine.waiting[id] = Number(link.waiting[side]);
      if (score.red + score.blue > machine.red[id] + machine.blue[id]) shake.strength[id] = 9;
      machine.red[id] = score.red;
      machine.blue[id] = score.blue;
    }
  }

  function showPieces(): void {
    const { ids, count } = pieces;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      const { x, y } = link.peers[mirrors.peer[id] & 1].position;
      position.x[id] = mirrors.rinkX[id] + x[mirrors.piece[id]];
      position.y[id] = y[mirrors.piece[id]];
    }
  }

  return () => {
    // A match that has used up its ticks stands still.
    if (ticks.count === 0 || (ticks.count === ticks.capacity && match.shown > 0)) return;
    if (stamp !== match.stamp || ticks.count === 1) {
      link.begin((stamp = match.seed));
      for (let row = 0; row < ticks.count - 1; row++) run(row);
    }
    run(ticks.count - 1);
    match.stamp = stamp;
    match.settled = link.settled;
    match.disagreements = link.disagreements;
    match.alike = isAlike(link);
    const red = link.peers[0].finalHash;
    const blue = link.peers[1].finalHash;
    if (red !== null && blue !== null) match.verdict = red === blue ? 'equal' : 'different';
    showMachines();
    showPieces();
  };
});
