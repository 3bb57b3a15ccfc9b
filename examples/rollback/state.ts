import { bool, choice, defineComponent, defineResource, defineTable, i32, Position, u8 } from 'able-ecs';

export const MATCH_STEPS = 40 * 60;
/** The most steps that a peer runs ahead of what it has heard. */
export const WINDOW = 30;
/** In place of a mask of buttons. */
export const BOT = 255;
/** In place of a delay. */
export const LOST = 255;
export const MAX_DELAY = 400;

/** The line between the two machines. */
export const Network = defineResource('Network', {
  /** One way, in milliseconds. */
  delay: i32({ default: 100, min: 0, max: MAX_DELAY }),
  /** The share of packets that never arrive, in percent. */
  loss: i32({ default: 10, min: 0, max: 100 }),
});

/**
 * All that has reached the two machines from outside in this match, a row for each tick. Their state follows from it, so
 * this scene can be saved and rewound although they are worlds of their own. If it fills up, the match is given up.
 */
export const Ticks = defineTable(
  'Ticks',
  {
    /** A mask, or `BOT`. */
    redButtons: u8(),
    blueButtons: u8(),
    /** How many ticks the packet that each sent takes, or `LOST`. */
    redPacket: u8(),
    bluePacket: u8(),
  },
  { capacity: 2 * MATCH_STEPS },
);

/** The match, as someone who watches both machines sees it. */
export const Match = defineResource('Match', {
  seed: u8(),
  /** A digest of the seed and the ticks. */
  stamp: i32(),
  /** Both have all input for this many steps. */
  settled: i32(),
  /** Those of them after which the two differed. */
  disagreements: i32(),
  /** Whether both show the same right now. */
  alike: bool({ default: true }),
  /** How the hashes of the finished match compare, or that it was given up. */
  verdict: choice(['playing', 'equal', 'different', 'abandoned']),
  /** Ticks since the verdict. */
  shown: i32(),
});

/** Stands for one machine, at the centre of its rink. */
export const Machine = defineComponent(
  'Machine',
  {
    player: u8(),
    /** Ticks until a bot takes over. */
    patience: i32(),
    step: i32(),
    /** The steps that ran on a guess. */
    guessed: i32(),
    /** The length of the last rewind, fading by a step a tick. */
    rewound: i32(),
    resimulated: i32(),
    waiting: bool(),
    red: i32(),
    blue: i32(),
  },
  { requires: [Position] },
);

/** Shows a piece where one machine has it. */
export const Mirrors = defineComponent(
  'Mirrors',
  {
    peer: u8(),
    piece: u8(),
    /** The x of the rink that it is shown on. */
    rinkX: i32(),
  },
  { requires: [Position] },
);
