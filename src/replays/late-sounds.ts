import type { PlayedSound, SoundRequests } from '../host/sound/sounds.ts';

interface Asked {
  step: number;
  readonly sound: PlayedSound;
}

/** Finds the effects that only a corrected run of some steps asked for. */
export class LateSounds {
  /** What has been played, or is about to be, in the steps that can still run again. */
  #heard: Asked[] = [];
  /** What the correction under way has asked for. */
  #again: Asked[] = [];
  readonly #due: PlayedSound[] = [];
  readonly #sounds: SoundRequests;
  readonly #window: number;

  constructor(sounds: SoundRequests, window: number) {
    this.#sounds = sounds;
    this.#window = window;
  }

  /** Call for each effect that a step asks for. As with playing, the loudest of one name counts. */
  note(step: number, isAgain: boolean, sound: PlayedSound): void {
    if (!isAgain) this.#heard = this.#heard.filter((one) => one.step >= step - this.#window);
    const list = isAgain ? this.#again : this.#heard;
    const same = list.findIndex((one) => one.step === step && one.sound.name === sound.name);
    if (same < 0) list.push({ step, sound });
    else if (sound.volume > list[same].sound.volume) list[same] = { step, sound };
  }

  /** Call after the steps from `first` on have run again. An effect that has only moved to another step was heard. */
  compare(first: number): void {
    if (this.#again.length === 0) return;
    const spare = this.#heard.filter(({ step }) => step >= first);
    const claim = ({ step, sound }: Asked, inPlace: boolean): boolean => {
      const at = spare.findIndex((one) => one.sound.name === sound.name && (!inPlace || one.step === step));
      if (at >= 0) spare.splice(at, 1)[0].step = step;
      return at >= 0;
    };
    const late = this.#again.filter((one) => !claim(one, true)).filter((one) => !claim(one, false));
    this.#heard.push(...late);
    this.#due.push(...late.map(({ sound }) => sound));
    this.#again = [];
  }

  /** Asks for them, to be heard with the next step's. */
  play(): void {
    const due = this.#due;
    for (let i = 0; i < due.length; i++) this.#sounds.play(due[i].name, due[i]);
    due.length = 0;
  }
}
