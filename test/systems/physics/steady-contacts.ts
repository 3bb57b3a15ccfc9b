// Prints the bytes of garbage in a step: with nested loops over contacts, and with colliders that outrun their berths.
import { scatter } from '../../../bench/collisions/circles.ts';
import { loops, triggers } from '../../../bench/collisions/worlds.ts';
import { allocatedBy } from '../../../bench/harness/garbage.ts';

const STEPS = 1000;
const fast = scatter(40);
for (const column of [fast.speedX, fast.speedY]) for (let i = 0; i < column.length; i++) column[i] *= 5;

for (const subject of [loops(), triggers(fast)]) {
  const run = (): void => {
    for (let step = 0; step < STEPS; step++) void subject.run();
  };
  let least = Infinity;
  for (let round = 0; round < 60 && least >= 8; round++) least = Math.min(least, allocatedBy(run) / STEPS);
  console.log(least);
}
