import { TextBox } from '../../components/text.ts';
import { provideSystem } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import { lettererOf } from '../pictures/letterer-slot.ts';
import { picturePlugin } from '../pictures/plugin.ts';
import { createLetterer } from './letterer.ts';
import { revealText } from './reveal-text.ts';
import { wrap } from './wrap.ts';
import { wrapperOf } from './wrapper-slot.ts';

/** Makes bitmap fonts, `Numeral`, `TextShadow` and `Reveal` work. It includes `picturePlugin`. */
export function letteringPlugin(world: World): void {
  picturePlugin(world);
  lettererOf(world).draw ??= createLetterer(world);
  provideSystem(world, revealText, { phase: 'late' });
}

/** Makes `TextBox` wrap, which brings Unicode's tables into the bundle. It includes `letteringPlugin`. */
export function textPlugin(world: World): void {
  letteringPlugin(world);
  Object.assign(wrapperOf(world), { wrap, box: TextBox });
}
