import type { Entities } from '../entities/entities.ts';
import { countBits } from '../memory/bits.ts';

/** The ids to work on before it is worth compiling, not counting the first few of each step. */
const HOT = 500;
const FEW = 16;

/** Gives the source of a constant that holds the value. */
export type Namer = (value: unknown) => string;

/**
 * A function of `r` and `w` that, once it has been called often, is replaced by a twin made from source. In that, the
 * parts of one world are constants, which spares V8 most of its loads and checks.
 */
export class Hot<R, T = void> {
  run: (r: R, w: number) => T;

  constructor(entities: Entities, plain: Hot<R, T>['run'], body: (name: Namer, plain: string) => string) {
    let heat = 0;
    let step = 0;
    this.run = (r, w) => {
      if (step !== entities.steps) heat = Math.max(0, heat - FEW);
      step = entities.steps;
      if ((heat += countBits(w) || 1) >= HOT) {
        const $: unknown[] = [plain];
        const source = body((value) => `$${$.push(value) - 1}`, 'return $0(r,w);');
        this.run = entities.compile(`const[${$.map((_, i) => `$${i}`).join()}]=$;return(r,w)=>{${source}}`, $) ?? plain;
      }
      return plain(r, w);
    };
  }
}
