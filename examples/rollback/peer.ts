import {
  createRollback,
  defineSystem,
  Position,
  type Columns,
  type Resource,
  type Rollback,
  type Snapshot,
} from 'able-ecs';
import { botButtons } from './bot.ts';
import { BUTTONS, createHockey, PIECES, Score, serve } from './hockey.ts';
import { BOT, MATCH_STEPS, WINDOW } from './state.ts';

/** One player's machine: a copy of the game, and the rollback that drives it. */
export class Peer {
  rollback!: Rollback;
  /** The hash of the finished match, once all input has come. */
  finalHash: string | null = null;
  /** How many steps it has its own player's input for. */
  made = 0;
  readonly position: Columns<typeof Position.fields>;
  readonly score: Resource<typeof Score.fields>;
  /** By step, a digest of where the pieces stood. Unlike `world.hash()`, it makes no garbage. */
  readonly digests = new Int32Array(MATCH_STEPS);
  readonly #inputs = new Uint8Array(MATCH_STEPS);
  readonly #player: number;
  readonly #world = createHockey();
  readonly #start: Snapshot;
  /** How many steps it has the other player's input for. */
  #heard = 0;

  constructor(player: number) {
    const world = this.#world;
    this.#player = player;
    this.position = world.store(Position);
    this.score = world.resource(Score);
    world.addSystem(defineSystem('digest', () => () => this.#digest()));
    this.#start = world.snapshot();
  }

  begin(seed: number): void {
    const world = this.#world;
    world.restore(this.#start);
    for (let i = 0; i < seed; i++) world.random.next();
    serve(world, seed % 2 === 0 ? 1 : -1);
    this.made = this.#heard = 0;
    this.finalHash = null;
    this.rollback = createRollback(world, {
      buttons: BUTTONS,
      window: WINDOW,
      checkEvery: MATCH_STEPS,
      onCheck: (_, hash) => (this.finalHash = hash),
    });
  }

  /** A packet repeats every input that the sender has made, so one that arrives makes up for those that were lost. */
  hear(sender: Peer, steps: number): void {
    for (; this.#heard < steps; this.#heard++) {
      this.rollback.receive(sender.#player, this.#heard, sender.#inputs[this.#heard]);
    }
  }

  /** One tick of its clock. False if it had to wait. */
  play(buttons: number): boolean {
    const { rollback } = this;
    rollback.correct();
    if (rollback.step === MATCH_STEPS) return true;
    if (this.made === rollback.step) {
      this.#inputs[this.made] = buttons === BOT ? botButtons(this.position, this.#player) : buttons;
      rollback.receive(this.#player, this.made, this.#inputs[this.made++]);
    }
    return rollback.advance();
  }

  #digest(): void {
    const { x, y } = this.position;
    let digest = 0;
    for (let id = 1; id <= PIECES; id++)
      digest = Math.imul(Math.imul(digest, 31) + ((x[id] * 65_536) | 0), 31) + ((y[id] * 65_536) | 0);
    this.digests[this.score.steps - 1] = digest;
  }
}
