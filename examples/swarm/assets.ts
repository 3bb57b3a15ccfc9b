import { gridFrames, type Assets, type BitmapFont, type ImageAsset } from 'able-ecs';

// `no-inline` stops Vite from making data URLs of small files, which a strict content security policy would not fetch.
function image(url: URL, width: number, height = width): ImageAsset {
  return { url: url.href, width, height };
}

const digits: BitmapFont = {
  ...image(new URL('../../assets/swarm/digits.svg?no-inline', import.meta.url), 400, 56),
  fontSize: 56,
  lineHeight: 56,
  frames: gridFrames({ width: 40, height: 56, columns: 10 }).map((cell, i) => ({
    ...cell,
    code: 48 + i,
    offsetX: -5,
    advance: 30,
  })),
};

const BASS = 'A2 A2 A3 A2 A2 A3 A2 G2 F2 F2 F3 F2 F2 F3 F2 E2 D2 D2 D3 D2 D2 D3 D2 F2 E2 E2 E3 E2 E2 E3 G#2 B2';
const TUNE = 'E5 - . A4 C5 . E5 . F5 - . A4 C5 . F5 E5 D5 - . F4 A4 . D5 . B4 - - G#4 B4 - E5 .';

/** The bugs are white, to be tinted, and everything faces right. */
export const assets: Assets = {
  images: {
    beetle: image(new URL('../../assets/swarm/beetle.svg?no-inline', import.meta.url), 64),
    bolt: image(new URL('../../assets/swarm/bolt.svg?no-inline', import.meta.url), 64, 16),
    card: image(new URL('../../assets/swarm/card.svg?no-inline', import.meta.url), 288),
    dew: image(new URL('../../assets/swarm/dew.svg?no-inline', import.meta.url), 32),
    digits,
    firefly: image(new URL('../../assets/swarm/firefly.svg?no-inline', import.meta.url), 96),
    glow: image(new URL('../../assets/swarm/glow.svg?no-inline', import.meta.url), 128),
    heart: image(new URL('../../assets/swarm/heart.svg?no-inline', import.meta.url), 32),
    moth: image(new URL('../../assets/swarm/moth.svg?no-inline', import.meta.url), 32),
    pill: image(new URL('../../assets/swarm/pill.svg?no-inline', import.meta.url), 120),
    ward: image(new URL('../../assets/swarm/ward.svg?no-inline', import.meta.url), 48),
    wasp: image(new URL('../../assets/swarm/wasp.svg?no-inline', import.meta.url), 32),
  },
  sounds: {
    shot: { synth: { wave: 'triangle', frequency: 900, sweep: 0.4, duration: 0.07, volume: 0.08 } },
    pop: { synth: { wave: 'noise', frequency: 2400, sweep: 0.3, duration: 0.05, volume: 0.06 } },
    dew: { synth: { wave: 'sine', notes: 'E6 A6', duration: 0.04, volume: 0.12 } },
    upgrade: { synth: { wave: 'triangle', notes: 'A4 C5 E5 A5 -', duration: 0.07 } },
    flash: {
      synth: [
        { wave: 'noise', frequency: 3000, sweep: 0.05, duration: 0.7 },
        { wave: 'sine', frequency: 160, sweep: 0.25, duration: 0.6, volume: 0.5 },
      ],
    },
    hurt: { synth: { wave: 'sawtooth', frequency: 260, sweep: 0.3, duration: 0.3 } },
    surge: { synth: { wave: 'sawtooth', frequency: 70, sweep: 2, attack: 0.5, duration: 1.2, volume: 0.2 } },
    won: { synth: { wave: 'triangle', notes: 'A4 C#5 E5 A5 - E5 A5 C#6 - - -', duration: 0.12 } },
    lost: { synth: { wave: 'triangle', notes: 'E4 D4 C4 B3 A3 - - -', duration: 0.17 } },
    night: {
      synth: [
        { wave: 'triangle', notes: BASS, duration: 0.2 },
        { wave: 'sine', notes: TUNE, duration: 0.2, volume: 0.16 },
      ],
    },
  },
};
