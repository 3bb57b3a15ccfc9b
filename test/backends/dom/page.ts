import { actions, createSvgBackend, defineActions, defineScene, defineSystem, sounds } from 'able-ecs';
import { startGame } from 'able-ecs/dom';
import { statsOverlay } from 'able-ecs/stats';

const Controls = defineActions({ jump: ['Space'], move: 'directions' });

/** A tenth of a second of 8-bit silence. */
function wav() {
  const view = new DataView(new ArrayBuffer(844));
  const bytes = new Uint8Array(view.buffer).fill(128, 44);
  bytes.set(new TextEncoder().encode('RIFF....WAVEfmt ....................data'));
  const words = { 4: 836, 16: 16, 20: 0x10001, 24: 8000, 28: 8000, 32: 0x80001, 40: 800 };
  for (const [at, word] of Object.entries(words)) view.setUint32(Number(at), word, true);
  return bytes;
}

export async function start({ pixi = false, missing = false, fullWindow = false } = {}) {
  document.body.innerHTML = fullWindow
    ? ''
    : '<div id="game" style="margin:20px;width:400px;height:300px"></div><input id="field"><button>Go</button><div style="height:3000px"></div>';
  const tone = { synth: { notes: 'C4 E4 G4', duration: 20 } };
  const assets = { sounds: { tone, click: missing ? { url: '/<b>gone.wav' } : { bytes: wav() } } };
  const scene = defineScene(
    'test',
    (world) => {
      Object.assign(world.drawList.view, { logicalWidth: 200, logicalHeight: 100, x: 1000 });
      world.drawList.background = 0x3366aa;
      const pointer = world.input.pointer();
      const mark = defineSystem('mark', () => () => void world.drawList.circle(pointer.x, pointer.y, 5));
      world.addSystem(mark, { phase: 'draw' });
      Object.assign(window, { controls: actions(world, Controls), sound: sounds(world), defineSystem });
    },
    { assets },
  );
  const contexts: AudioContext[] = [];
  const loops: AudioBufferSourceNode[] = [];
  window.AudioContext = class extends AudioContext {
    constructor() {
      super();
      contexts.push(this);
    }
  };
  window.AudioBufferSourceNode = class extends AudioBufferSourceNode {
    override start() {
      if (this.loop) loops.push(this);
      super.start();
    }
  };
  const game = await startGame(scene, {
    backend: pixi ? (await import('able-ecs/pixi')).createPixiBackend : createSvgBackend,
    container: fullWindow ? undefined : '#game',
    touch: { stick: 'move', buttons: { jump: 'Jump' } },
    devices: [statsOverlay()],
  });
  const seen: unknown[] = [];
  game.afterStep.connect(() => seen.push(...game.world.input.events));
  Object.assign(window, { game, input: game.world.input, seen, contexts, loops, createSvgBackend });
}
