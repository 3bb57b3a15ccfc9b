import type { SoundAsset } from 'able-ecs';

function piece(duration: number, tune: readonly string[], bass: readonly string[]): SoundAsset {
  return {
    synth: [
      { wave: 'triangle', notes: tune.join(' '), duration, volume: 0.2 },
      { wave: 'sine', notes: bass.join(' '), duration, volume: 0.25 },
    ],
  };
}

export const SOUNDS: Record<string, SoundAsset> = {
  swing: { synth: { wave: 'noise', frequency: 5000, sweep: 0.3, attack: 0.03, duration: 0.12, volume: 0.15 } },
  hit: { synth: { frequency: 240, sweep: 0.4, duration: 0.09, volume: 0.2 } },
  pop: { synth: { wave: 'noise', frequency: 1600, sweep: 0.15, duration: 0.3, volume: 0.25 } },
  hurt: { synth: { wave: 'sawtooth', frequency: 330, sweep: 0.3, duration: 0.25, volume: 0.2 } },
  heal: { synth: { wave: 'sine', notes: 'E5 A5 C#6 -', duration: 0.06 } },
  page: { synth: { wave: 'triangle', notes: 'A5 D6', duration: 0.035, volume: 0.15 } },
  found: { synth: { notes: 'D5 F#5 A5 . G5 B5 D6 - -', duration: 0.07, volume: 0.1 } },
  fire: { synth: { wave: 'noise', frequency: 500, sweep: 4, attack: 0.1, duration: 0.5 } },
  gate: { synth: { wave: 'sawtooth', notes: 'D2 . D2 . E2 . A2 -', duration: 0.07, volume: 0.25 } },
  lost: { synth: { wave: 'triangle', notes: 'A4 F4 E4 D4 - - -', duration: 0.18 } },
  dusk: piece(
    0.24,
    [
      'D5 - A4 D5 E5 - F5 - E5 D5 C5 - A4 - . .',
      'Bb4 - D5 F5 G5 - F5 - E5 - C5 E5 A4 - . .',
      'D5 - F5 A5 G5 - E5 - F5 E5 D5 - Bb4 - . .',
      'G4 Bb4 D5 G5 E5 - C#5 - D5 - - - . . . .',
    ],
    [
      'D3 - A3 - D3 - A3 - C3 - G3 - F3 - C3 -',
      'Bb2 - F3 - G2 - D3 - C3 - G3 - A2 - E3 -',
      'D3 - A3 - C3 - G3 - Bb2 - F3 - Bb2 - F3 -',
      'G2 - D3 - A2 - E3 - D3 - A2 - D3 - . .',
    ],
  ),
  deep: piece(
    0.36,
    ['A4 . . Bb4 . . E4 . . . F5 . E5 . . .', 'A4 . . Bb4 . . D5 . . . C#5 . . . . .'],
    ['D2 - - - - - - - Bb2 - - - A2 - - -', 'D2 - - - - - - - G2 - - - A2 - - -'],
  ),
  dawn: piece(
    0.19,
    ['D5 - A4 D5 E5 - F#5 - A5 - F#5 A5 B5 - A5 -', 'G5 - B5 G5 F#5 - A5 F#5 E5 D5 E5 - D5 - . .'],
    ['D3 . A3 . D3 . A3 . F#3 . A3 . G3 . D3 .', 'G2 . D3 . D3 . A3 . A2 . E3 . D3 - . .'],
  ),
};
