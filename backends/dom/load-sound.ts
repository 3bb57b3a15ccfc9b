import { AbleError } from '../../src/checks/errors.ts';
import type { SoundAsset } from '../../src/draw/sound-asset.ts';
import { loadAssets } from '../../src/world/scenes/load-assets.ts';
import { SAMPLE_RATE, synthesize } from './synthesize.ts';

/** Needs no gesture: an offline context does the decoding. */
export async function loadSound(name: string, sound: SoundAsset): Promise<AudioBuffer> {
  if (sound.synth) {
    const samples = synthesize(name, sound.synth);
    const buffer = new AudioBuffer({ length: samples.length, sampleRate: SAMPLE_RATE });
    buffer.copyToChannel(samples, 0);
    return buffer;
  }
  const { bytes } = (await loadAssets({ sounds: { sound } }, {})).sounds.sound;
  if (!bytes) throw new AbleError('BAD_ASSET', `Cannot load the sound ${name}. Give it a url, bytes or a synth.`);
  try {
    // Decoding takes the buffer away, so it gets a copy.
    return await new OfflineAudioContext(1, 1, SAMPLE_RATE).decodeAudioData(new Uint8Array(bytes).buffer);
  } catch (cause) {
    const message = `Cannot load ${sound.url?.slice(0, 300) ?? name}: this browser cannot decode it as sound. Use WAV or MP3.`;
    throw new AbleError('LOAD_FAILED', message, { cause });
  }
}
