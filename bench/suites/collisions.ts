import { type Circles, DT, scatter, turn, TURN_STEPS } from '../collisions/circles.ts';
import { bareGrid } from '../collisions/grid.ts';
import { bodies, loops, questions, tenIn, triggers } from '../collisions/worlds.ts';
import type { Subject, Suite } from '../harness/suite.ts';

/** It does not sweep, so it finds a few pairs less. */
async function flatbush(count: number): Promise<Subject> {
  const { default: Flatbush } = await import('flatbush');
  const { x, y, radius, speedX, speedY } = scatter(count);
  let steps = 0;
  const pairs = new Int32Array(1);
  let a = 0;
  // Counting in the filter spares it the arrays of results.
  const visit = (b: number): boolean => {
    if (b > a && (x[a] - x[b]) ** 2 + (y[a] - y[b]) ** 2 < (radius[a] + radius[b]) ** 2) pairs[0]++;
    return false;
  };
  return {
    run() {
      if (++steps % TURN_STEPS === 0) turn(speedX, speedY);
      const index = new Flatbush(count, 8, Float32Array);
      for (let i = 0; i < count; i++) {
        x[i] += speedX[i] * DT;
        y[i] += speedY[i] * DT;
        index.add(x[i] - radius[i], y[i] - radius[i], x[i] + radius[i], y[i] + radius[i]);
      }
      index.finish();
      pairs[0] = 0;
      for (a = 0; a < count; a++)
        index.search(x[a] - radius[a], y[a] - radius[a], x[a] + radius[a], y[a] + radius[a], visit);
    },
  };
}

/** Some steps cost more than others, and the best sample counts. So a run is all the steps from one turn to the next. */
function round(subject: Subject): Subject {
  return {
    ...subject,
    run() {
      for (let i = 0; i < TURN_STEPS; i++) void subject.run();
    },
  };
}

const timed = (subject: Subject): Subject => ({ ...round(subject), result: undefined });
const per = { count: 10_000 * TURN_STEPS, item: 'circle and step' };

function changed(change: (circles: Circles) => void): Subject {
  const circles = scatter(10_000);
  change(circles);
  return timed(triggers(circles));
}

function scale(factor: number, count: number, ...columns: Float32Array[]): void {
  for (const column of columns) for (let i = 0; i < count; i++) column[i] *= factor;
}

function still({ speedX, speedY }: Circles): void {
  for (const column of [speedX, speedY]) column.fill(0, 100);
}

export default {
  title: 'Collisions',
  cases: [
    {
      name: 'all pairs among 10,000 moving circles',
      per,
      warmUpMs: 2000,
      contenders: {
        able: () => round(triggers(scatter(10_000))),
        'bare grid': () => round(bareGrid(scatter(10_000))),
        flatbush: async () => round(await flatbush(10_000)),
      },
      targets: [
        { of: 'able', against: ['bare grid'], speedup: 1 / 1.6 },
        { of: 'able', against: ['flatbush'], speedup: 2 },
      ],
      tolerance: 0.002,
    },
    {
      name: '10,000 circles of other kinds',
      per,
      warmUpMs: 1000,
      contenders: {
        even: () => changed(() => {}),
        '5 of them 600 px wide': () => changed(({ radius }) => radius.fill(300, 0, 5)),
        '100 of them 300 times as fast': () => changed(({ speedX, speedY }) => scale(300, 100, speedX, speedY)),
        '100 times as far apart': () => changed(({ x, y }) => scale(100, 10_000, x, y)),
        'all 20 times as fast': () => changed(({ speedX, speedY }) => scale(20, 10_000, speedX, speedY)),
        'all but 100 still': () => changed(still),
        'all but 100 still, and apart': () =>
          changed((circles) => {
            still(circles);
            scale(100, 10_000, circles.x, circles.y);
          }),
      },
      targets: [
        { of: '5 of them 600 px wide', against: ['even'], speedup: 1 / 2 },
        { of: '100 of them 300 times as fast', against: ['even'], speedup: 1 / 2 },
        { of: '100 times as far apart', against: ['even'], speedup: 1 },
        { of: 'all but 100 still, and apart', against: ['even'], speedup: 5 },
      ],
    },
    {
      name: 'ten times the colliders at the same density',
      warmUpMs: 2000,
      contenders: {
        '10,000': () => timed(triggers(scatter(10_000))),
        '100,000': () => timed(triggers(scatter(100_000))),
      },
      targets: [{ of: '100,000', against: ['10,000'], speedup: 1 / 12 }],
    },
    {
      name: 'ten times the solid bodies at the same density',
      warmUpMs: 2000,
      contenders: { '10,000': () => bodies(10_000), '100,000': () => bodies(100_000) },
      targets: [{ of: '100,000', against: ['10,000'], speedup: 1 / 13 }],
    },
    {
      name: 'ten times the circles, each asking three far questions',
      warmUpMs: 1000,
      contenders: { '1,000': () => questions(1000), '10,000': () => questions(10_000) },
      targets: [{ of: '10,000', against: ['1,000'], speedup: 1 / 20 }],
    },
    {
      name: 'a step of ten colliders, by the room in their world',
      contenders: { '100': () => tenIn(100), '2,000,000': () => tenIn(2_000_000) },
      targets: [{ of: '2,000,000', against: ['100'], speedup: 1 / 1.5 }],
    },
    {
      name: 'a steady step makes no garbage',
      contenders: {
        '300 solid bodies': () => bodies(300),
        '300 triggers': () => ({ ...triggers(scatter(300)), result: undefined }),
        'for…of': loops,
      },
      targets: ['300 solid bodies', '300 triggers', 'for…of'].map((of) => ({ of, bytesUnder: 16 })),
    },
  ],
} satisfies Suite;
