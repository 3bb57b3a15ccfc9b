import * as able from 'able-ecs';
import { pauseOnBlur, rememberBest, startGame } from 'able-ecs/dom';

const { actions, Button, ButtonClicked, defineActions, events, Hud, Rectangle } = able;
const tone = { synth: { wave: 'sine', duration: 3, release: 0.01, volume: 0.05 } };

/** A game whose frames come only from `run`, with two buttons side by side. Sound needs `allow()` and a gesture. */
export async function start({ picture = {}, ...options } = {}) {
  const log = { clicks: [], starts: [], score: 0 };
  let isAllowed = false;
  window.AudioContext = class extends AudioContext {
    meter = new AnalyserNode(this);
    constructor() {
      super();
      this.meter.connect(super.destination);
      if (!isAllowed) void this.suspend();
      window.audio = this;
    }
    get destination() {
      return this.meter;
    }
    resume() {
      return isAllowed ? super.resume() : new Promise(() => {});
    }
  };
  window.AudioBufferSourceNode = class extends AudioBufferSourceNode {
    start() {
      log.starts.push(this.loop ? 'music' : 'effect');
      super.start();
    }
  };
  const Controls = defineActions({ fire: ['ControlLeft', 'AltLeft', 'GamepadA'], move: 'directions' });
  const scene = able.defineScene(
    'devices',
    (world) => {
      able.picturePlugin(world, picture);
      able.hudPlugin(world);
      const look = Rectangle({ width: 100, height: 100 });
      world.spawn(Button({ name: 'left', key: 'GamepadB' }), look, Hud({ anchorX: 0.25, anchorY: 0.5 }));
      world.spawn(Button({ name: 'right', key: 'shoot' }), look, Hud({ anchorX: 0.75, anchorY: 0.5 }));
    },
    { assets: { sounds: { tone, other: tone } } },
  );
  const clock = able.createManualClock();
  const devices = [rememberBest('devices', () => log.score)];
  const game = await startGame(scene, { backend: able.createSvgBackend, clock, devices, ...options });
  const { world } = game;
  game.afterStep.connect(() => log.clicks.push(...[...events(world, ButtonClicked)].map(({ name }) => name)));

  function run(frames = 2) {
    for (let i = 0; i < frames; i++) clock.advance(1 / 60);
  }
  function plug(...pads) {
    navigator.getGamepads = () => pads.map((pad, index) => pad && { id: pad.mapping, index, connected: true, ...pad });
    dispatchEvent(new Event('gamepadconnected'));
    run();
  }
  async function peak() {
    const [samples, end] = [new Float32Array(2048), audio.currentTime + 0.15];
    while (audio.currentTime < end) await new Promise((done) => setTimeout(done, 20));
    audio.meter.getFloatTimeDomainData(samples);
    return Math.max(...samples);
  }
  const players = [0, 1].map((player) => actions(world, Controls, player));
  const allow = (allowed = true) => (isAllowed = allowed);
  Object.assign(window, { able, game, world, input: world.input, sound: able.sounds(world), clock, log, players });
  Object.assign(window, { run, plug, peak, allow, pauseOnBlur });
  run();
}

/** How many listeners the texture that all of pixi's renderers share has, after each of three back ends. */
export async function listenersLeftByPixi() {
  const [{ Texture }, { createPixiBackend }] = await Promise.all([import('pixi.js'), import('able-ecs/pixi')]);
  const counts = [];
  while (counts.length < 3) {
    (await createPixiBackend()).destroy();
    counts.push(Texture.WHITE.source.listenerCount('change'));
  }
  return counts;
}
