import type { SoundAsset } from 'able-ecs';

const TUNE = [
  'E5 . G5 E5 C5 - D5 E5 F5 . A5 F5 D5 - . .',
  'D5 . G5 D5 B4 - C5 D5 E5 D5 C5 E5 G4 - . .',
  'A4 . C5 E5 A5 - G5 E5 F5 . E5 D5 A4 - . .',
  'G4 B4 D5 G5 F5 - D5 B4 C5 - E5 - C5 - . .',
].join(' ');
const BASS = [
  'C3 . G3 . C3 . G3 . D3 . A3 . D3 . A3 .',
  'G2 . D3 . G2 . D3 . C3 . G3 . C3 . B2 .',
  'A2 . E3 . A2 . E3 . F2 . C3 . F2 . C3 .',
  'G2 . D3 . G2 . D3 . C3 . G2 . C3 . . .',
].join(' ');

export const SOUNDS: Record<string, SoundAsset> = {
  jump: { synth: { frequency: 300, sweep: 2.2, duration: 0.13, volume: 0.12 } },
  coin: { synth: { notes: 'A5 E6 - -', duration: 0.05, volume: 0.12 } },
  stomp: { synth: { wave: 'triangle', frequency: 420, sweep: 0.25, duration: 0.14, volume: 0.5 } },
  spring: { synth: { wave: 'sine', frequency: 160, sweep: 6, duration: 0.3, volume: 0.4 } },
  chime: { synth: { wave: 'triangle', notes: 'G5 C6 E6 -', duration: 0.07 } },
  hurt: { synth: { wave: 'sawtooth', frequency: 380, sweep: 0.3, duration: 0.25, volume: 0.2 } },
  splash: { synth: { wave: 'noise', frequency: 1800, sweep: 0.2, duration: 0.45 } },
  cleared: { synth: { notes: 'G4 C5 E5 G5 - E5 G5 - -', duration: 0.09, volume: 0.15 } },
  won: { synth: { notes: 'C5 E5 G5 C6 . A5 . B5 C6 - - -', duration: 0.12, volume: 0.15 } },
  lost: { synth: { wave: 'triangle', notes: 'G4 F4 Eb4 D4 C4 - - -', duration: 0.16 } },
  theme: {
    synth: [
      { notes: TUNE, duration: 0.17, volume: 0.07 },
      { wave: 'triangle', notes: BASS, duration: 0.17 },
    ],
  },
};
