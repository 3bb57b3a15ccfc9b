import type { Assets, ImageAsset } from 'able-ecs';

// `no-inline` stops Vite from making data URLs of small files, which a strict content security policy would not fetch.
function image(url: URL, width: number, height: number): ImageAsset {
  return { url: url.href, width, height };
}

/** Every animal faces right, with its eye and shoulder in the same place, so that one mask and one wing fit all. */
export const art: Assets = {
  images: {
    'bird-blue': image(new URL('../../assets/animals/bird-blue.svg?no-inline', import.meta.url), 128, 96),
    'bird-red': image(new URL('../../assets/animals/bird-red.svg?no-inline', import.meta.url), 128, 96),
    boat: image(new URL('../../assets/animals/boat.svg?no-inline', import.meta.url), 100, 100),
    buried: image(new URL('../../assets/animals/buried.svg?no-inline', import.meta.url), 440, 420),
    cloud: image(new URL('../../assets/animals/cloud.svg?no-inline', import.meta.url), 240, 100),
    coral: image(new URL('../../assets/animals/coral.svg?no-inline', import.meta.url), 160, 120),
    'dog-trot': image(new URL('../../assets/animals/dog-trot.svg?no-inline', import.meta.url), 128, 96),
    dog: image(new URL('../../assets/animals/dog.svg?no-inline', import.meta.url), 128, 96),
    'fish-mint': image(new URL('../../assets/animals/fish-mint.svg?no-inline', import.meta.url), 128, 96),
    'fish-orange': image(new URL('../../assets/animals/fish-orange.svg?no-inline', import.meta.url), 128, 96),
    'fish-yellow': image(new URL('../../assets/animals/fish-yellow.svg?no-inline', import.meta.url), 128, 96),
    flowers: image(new URL('../../assets/animals/flowers.svg?no-inline', import.meta.url), 70, 40),
    kelp: image(new URL('../../assets/animals/kelp.svg?no-inline', import.meta.url), 90, 240),
    lighthouse: image(new URL('../../assets/animals/lighthouse.svg?no-inline', import.meta.url), 160, 260),
    mask: image(new URL('../../assets/animals/mask.svg?no-inline', import.meta.url), 128, 96),
    penguin: image(new URL('../../assets/animals/penguin.svg?no-inline', import.meta.url), 128, 96),
    starfish: image(new URL('../../assets/animals/starfish.svg?no-inline', import.meta.url), 48, 48),
    sun: image(new URL('../../assets/animals/sun.svg?no-inline', import.meta.url), 320, 320),
    tree: image(new URL('../../assets/animals/tree.svg?no-inline', import.meta.url), 140, 170),
    wing: image(new URL('../../assets/animals/wing.svg?no-inline', import.meta.url), 96, 96),
  },
};
