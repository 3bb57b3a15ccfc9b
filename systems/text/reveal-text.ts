import { Caption } from '../../components/pictures.ts';
import { Reveal } from '../../components/text.ts';
import { stepState } from '../../src/extend.ts';
import { defineSystem } from '../../src/index.ts';
import { graphemeEnds, isSimple } from './graphemes.ts';

/** Whether the letters that show of one text are also the first of the other. */
export const goesOn = (old: string, text: string): boolean => old === text || text.startsWith(old);

/** Shows more letters of each text that is being revealed. */
export const revealText = defineSystem('able:revealText', (world) => {
  const revealed = world.query(Reveal);
  const { speed, letters, done, text: counted } = world.store(Reveal);
  const { text } = world.store(Caption);
  const step = stepState(world);
  const counts = new Map<number, { text: string; letters: number }>();

  return () => {
    const { ids, count } = revealed;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      if (!goesOn(counted[id], text[id])) letters[id] = 0;
      counted[id] = text[id];
      if (counts.get(id)?.text !== text[id]) {
        counts.set(id, { text: text[id], letters: (isSimple(text[id]) ? text[id] : graphemeEnds(text[id])).length });
      }
      const all = counts.get(id)!.letters;
      letters[id] = Math.min(all, letters[id] + speed[id] * step.realDt);
      done[id] = letters[id] === all ? 1 : 0;
    }
  };
});
