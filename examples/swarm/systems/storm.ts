import { defineSystem, Position, sounds, states } from 'able-ecs';
import { Flow, Hero, Night, Storm } from '../components.ts';
import { WIDEST_EYE } from '../hatch.ts';

/** Every wave that the clock drives repeats after this many seconds. */
const CLOCK_PERIOD = 4 * Math.PI;
const NARROWEST_EYE = 290;
/** The share of its distance from the hero that the eye makes up in a second. */
const DRIFT = 0.06;
const FEWEST_HUNTERS = 24;
const MOST_HUNTERS = 1100;
/** The last few seconds of each period bring a surge of hunters. */
const SURGE_PERIOD = 30;
const SURGE_SECONDS = 8;

export const keepTime = defineSystem('keepTime', (world) => {
  const storm = world.resource(Storm);
  return (dt) => {
    storm.clock = (storm.clock + dt) % CLOCK_PERIOD;
  };
});

/** Moves the eye after the hero. */
export const stalk = defineSystem('stalk', (world) =>
  world.each({ hero: Hero, place: Position, storm: Storm }, ({ place, storm }, { dt }) => {
    storm.preyX = place.x;
    storm.preyY = place.y;
    storm.x += (place.x - storm.x) * DRIFT * dt;
    storm.y += (place.y - storm.y) * DRIFT * dt;
  }),
);

/** Narrows the eye and sends more hunters as the night goes on, until dawn wins the game. */
export const passNight = defineSystem('passNight', (world) => {
  const storm = world.resource(Storm);
  const night = world.resource(Night);
  const flow = states(world, Flow);
  const sound = sounds(world);
  return (dt) => {
    const before = night.elapsed;
    const now = before + dt;
    const share = now / night.length;
    const surges = now % SURGE_PERIOD > SURGE_PERIOD - SURGE_SECONDS;
    if (surges && before % SURGE_PERIOD <= SURGE_PERIOD - SURGE_SECONDS) sound.play('surge');
    night.elapsed = now;
    storm.eye = WIDEST_EYE + (NARROWEST_EYE - WIDEST_EYE) * share;
    storm.hunters = ((FEWEST_HUNTERS + MOST_HUNTERS * share * Math.sqrt(share)) * (surges ? 2 : 1)) | 0;
    if (share >= 1) flow.overlay('won');
  };
});
