import type { ImageAsset, SoundAsset } from 'able-ecs';
import { loadRigidEngine } from 'able-ecs/rigid';

// `no-inline` stops Vite from making data URLs of small files, which a strict content security policy would not fetch.
function image(url: URL, width: number, height = width): ImageAsset {
  return { url: url.href, width, height };
}

const images = {
  arm: image(new URL('../../assets/catapult/arm.svg?no-inline', import.meta.url), 132, 360),
  cloud: image(new URL('../../assets/catapult/cloud.svg?no-inline', import.meta.url), 320, 128),
  frame: image(new URL('../../assets/catapult/frame.svg?no-inline', import.meta.url), 420, 270),
  goblin: image(new URL('../../assets/catapult/goblin.svg?no-inline', import.meta.url), 168, 120),
  keg: image(new URL('../../assets/catapult/keg.svg?no-inline', import.meta.url), 108, 120),
  sky: image(new URL('../../assets/catapult/sky.svg?no-inline', import.meta.url), 16, 512),
  stone: image(new URL('../../assets/catapult/stone.svg?no-inline', import.meta.url), 96),
};

const sounds: Record<string, SoundAsset> = {
  throw: {
    synth: [
      { wave: 'triangle', frequency: 110, sweep: 2.5, duration: 0.16, volume: 0.5 },
      { wave: 'noise', frequency: 900, sweep: 3, duration: 0.25, volume: 0.12 },
    ],
  },
  thud: { synth: { wave: 'triangle', frequency: 150, sweep: 0.4, duration: 0.1, volume: 0.6 } },
  crack: { synth: { wave: 'noise', frequency: 2600, sweep: 0.3, duration: 0.16, volume: 0.25 } },
  squeak: { synth: { wave: 'square', frequency: 520, sweep: 2.2, duration: 0.16, volume: 0.14 } },
  boom: {
    synth: [
      { wave: 'noise', frequency: 1400, sweep: 0.05, duration: 0.8, volume: 0.5 },
      { wave: 'sine', frequency: 110, sweep: 0.3, duration: 0.6, volume: 0.6 },
    ],
  },
  cleared: { synth: { wave: 'triangle', notes: 'G4 C5 E5 G5 -', duration: 0.1 } },
  won: { synth: { wave: 'triangle', notes: 'G4 C5 E5 G5 . E5 G5 - C6 - - -', duration: 0.12 } },
  lost: { synth: { wave: 'triangle', notes: 'E4 D#4 D4 C#4 - -', duration: 0.18, volume: 0.5 } },
};

export async function loadAssets() {
  return { images, sounds, engine: await loadRigidEngine() };
}
