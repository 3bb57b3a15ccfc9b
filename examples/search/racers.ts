import { createSearch, gridGraph, type Search, type World } from 'able-ecs';
import { CELLS, COLUMNS, Maze, Race, ROWS } from './state.ts';

const FRONTIERS = ['queue', 'stack', 'priority'] as const;

/** One of the three searches. */
export interface Racer {
  search: Search;
  /** The number of the visit that each visited cell got. */
  readonly visitedAt: Int32Array;
  /** The cell that it visited last. */
  head: number;
}

/**
 * The three searches, and a function that brings them in line with the world. They are only a cache: after an edit, a
 * rollback or a load they start again and catch up.
 */
export function bindRacers(world: World): { racers: Racer[]; catchUp: () => void } {
  const race = world.resource(Race);
  const { cost } = world.table(Maze).columns;
  const [straight, slanted] = [false, true].map((diagonals) => {
    const graph = gridGraph({ width: COLUMNS, height: ROWS, costs: cost, diagonals });
    return FRONTIERS.map((frontier) => createSearch(graph, frontier));
  });
  const racers = straight.map((search) => ({ search, visitedAt: new Int32Array(CELLS), head: 0 }));
  const seen = { cost: new Uint8Array(CELLS), start: -1, goal: -1, diagonals: false, visits: 0 };

  function isStale(): boolean {
    if (seen.start !== race.start || seen.goal !== race.goal || seen.diagonals !== race.diagonals) return true;
    for (let cell = 0; cell < CELLS; cell++) if (seen.cost[cell] !== cost[cell]) return true;
    return race.visits < seen.visits;
  }

  function startAgain(): void {
    seen.cost.set(cost);
    seen.start = race.start;
    seen.goal = race.goal;
    seen.diagonals = race.diagonals;
    for (let i = 0; i < racers.length; i++) {
      racers[i].search = (race.diagonals ? slanted : straight)[i].begin(race.start, race.goal);
      racers[i].head = race.start;
    }
  }

  function catchUp(): void {
    if (isStale()) startAgain();
    seen.visits = race.visits | 0;
    for (let i = 0; i < racers.length; i++) {
      const racer = racers[i];
      const { search } = racer;
      while (!search.done && search.visits < seen.visits) {
        racer.head = search.advance() ?? racer.head;
        racer.visitedAt[racer.head] = search.visits;
      }
    }
  }

  return { racers, catchUp };
}

/** Where each search stands. */
export function describeRace(world: World) {
  const { racers, catchUp } = bindRacers(world);
  catchUp();
  return racers.map(({ search }) => ({
    frontier: search.frontier,
    visits: search.visits,
    done: search.done,
    moves: search.found ? search.path().length - 1 : null,
    cost: search.found ? Math.round(search.cost() * 100) / 100 : null,
  }));
}
