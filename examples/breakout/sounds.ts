import type { SoundAsset } from 'able-ecs';

export const SOUNDS: Record<string, SoundAsset> = {
  wall: { synth: { wave: 'triangle', frequency: 220, duration: 0.06 } },
  paddle: { synth: { wave: 'triangle', frequency: 300, sweep: 1.5, duration: 0.1, volume: 0.5 } },
  brick: { synth: { notes: 'C5', duration: 0.1, volume: 0.15 } },
  bonus: { synth: { notes: 'C5 G5 C6', duration: 0.06, volume: 0.15 } },
  miss: { synth: { wave: 'noise', sweep: 0.1, duration: 0.5 } },
  won: { synth: { notes: 'C5 E5 G5 C6 . G5 C6 - -', duration: 0.11, volume: 0.2 } },
  lost: { synth: { wave: 'triangle', notes: '. . E4 D#4 D4 C#4 - -', duration: 0.18, volume: 0.5 } },
};
