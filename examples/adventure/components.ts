import {
  bool,
  choice,
  color,
  data,
  defineActions,
  defineComponent,
  defineRelation,
  defineResource,
  defineStates,
  entity,
  f32,
  i32,
  Opacity,
  Position,
  text,
  Velocity,
} from 'able-ecs';
import { KINDS } from './items.ts';

export const Controls = defineActions({
  move: 'directions',
  act: ['Space', 'GamepadA'],
  drink: ['KeyE', 'GamepadX'],
});

/** The world is spawned by `play`, and every other state lies over that. */
export const Flow = defineStates(['play', 'title', 'talk', 'paused', 'options', 'controls', 'lost', 'won']);

/** Can be hurt. */
export const Health = defineComponent(
  'Health',
  {
    hearts: i32({ default: 1 }),
    most: i32({ default: 1 }),
    /** Seconds for which it is still thrown back by a blow. */
    reeling: f32(),
    /** Seconds for which nothing hurts it. */
    safe: f32(),
  },
  { requires: [Velocity] },
);

/** Hurts the player by touch. */
export const Harmful = defineComponent('Harmful');

/** Finds its way to a player who comes near. */
export const Hunter = defineComponent(
  'Hunter',
  {
    /** In pixels a second. */
    speed: f32(),
    /** How near that is, in pixels. It gives up at twice as far. */
    sight: f32({ default: 100 }),
    isHunting: bool(),
  },
  { requires: [Health, Harmful, Position] },
);

/** Stops now and then to throw a ring of cinders. */
export const Thrower = defineComponent('Thrower', { wait: f32({ default: 2 }) }, { requires: [Hunter] });

/** Can be carried. It lies at its position while nobody holds it. */
export const Item = defineComponent('Item', { kind: choice(KINDS) }, { requires: [Position] });

/** Who has an item: the hero, a villager, a chest or a monster. Every inventory is a query for this. */
export const HeldBy = defineRelation('HeldBy', {}, { exclusive: true });

/** Who has an item at the start, as LDtk says it. */
export const Stowed = defineComponent('Stowed', { holder: entity() });

/** Gives a heart back to the player who touches it. */
export const Healing = defineComponent('Healing', {}, { requires: [Position] });

const speech = () => data<readonly string[]>({ default: [] });

/** Answers the player. Once it has what it needs, it hands over what it holds. */
export const Talker = defineComponent(
  'Talker',
  {
    name: text(),
    needs: choice(['nothing', ...KINDS]),
    /** What it says first, and for as long as it lacks what it needs. */
    lines: speech(),
    /** What it says on getting that. */
    thanks: speech(),
    /** What it says from then on. Without any, it says its `lines`. */
    later: speech(),
    isContent: bool(),
  },
  { requires: [Position] },
);

/** Is steered by the player. */
export const Player = defineComponent('Player', {
  facing: choice(['down', 'up', 'left', 'right']),
  /** Seconds until it can swing again. */
  rest: f32(),
  /** Who is in reach to talk to. */
  listener: entity(Talker),
});

/** Answers only until it is content. Then it shows this animation or, without one, is gone. */
export const Changing = defineComponent(
  'Changing',
  { into: text(), glow: f32(), sound: text() },
  { requires: [Talker] },
);

/** Holds a gate shut until it is lit. */
export const Seal = defineComponent('Seal', { gate: entity() });

/** A level of the LDtk project. */
export const Room = defineComponent(
  'Room',
  { title: text(), color: color(), isDark: bool() },
  { requires: [Position] },
);

/** Hides a dark room from outside. */
export const Roof = defineComponent('Roof', { room: entity() });

/** Shows only once the game has begun. */
export const Gauge = defineComponent('Gauge', {}, { requires: [Opacity] });

export const Quest = defineResource('Quest', {
  hasBegun: bool(),
  seconds: f32(),
  room: entity(Room),
  /** Where the hero came into that room, and gets up after a fall. */
  doorX: f32(),
  doorY: f32(),
  /** -1 is the dark of a cave, 0 is dusk and 1 is day. */
  daylight: f32(),
  /** A few words at the top of the screen, their size, and the seconds that they have left. */
  notice: text(),
  noticeSize: i32({ default: 10 }),
  noticeTime: f32(),
});

/** The conversation that is going on. */
export const Talk = defineResource('Talk', { name: text(), lines: speech(), page: i32(), giver: entity() });

/** What the player chose. The page remembers it, and sends it back as the command `settings`. */
export const Settings = defineResource('Settings', {
  music: f32({ default: 0.7, min: 0, max: 1 }),
  volume: f32({ default: 1, min: 0, max: 1 }),
  shake: bool({ default: true }),
  /** Whether the page has a touch screen in place of a mouse. The command `touch` says so. */
  isTouch: bool(),
});

/** A step cannot wait for storage, so it asks the page, which answers by commands. */
export const Saving = defineResource('Saving', {
  wantsSave: bool(),
  /** Set for the first step of play after that, so that a save never holds a menu. */
  isDue: bool(),
  /** Set for one step. */
  wantsLoad: bool(),
  hasSave: bool(),
});
