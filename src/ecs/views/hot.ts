import type { Entities } from '../entities/entities.ts';
import { countBits } from '../memory/bits.ts';

/** The ids to work on before it is worth compiling, not counting the first few of each step. */
const HOT = 500;
const FEW = 16;

/** Gives the source of a constant that holds the value. */
export type Namer = (value: unknown) => string;

/** Gives the source of a function of `r` and `w`. `plain` is a statement that leaves the call to the plain function. */
type Body = (name: Namer, plain: string) => string;

/** A twin made from source, where that is allowed. The parts of one world are constants in it, which spares V8 most loads. */
export function twinOf<F>({ compile }: Entities, plain: F, body: Body, parameters = 'r,w'): F {
  const $: unknown[] = [plain];
  const source = body((value) => `$${$.push(value) - 1}`, `return $0(${parameters});`);
  return compile(`const[${$.map((_, i) => `$${i}`).join()}]=$;return(${parameters})=>{${source}}`, $) ?? plain;
}

/** A function that is replaced by its twin once it has been called often. */
export class Hot<R, T = void> {
  run: (r: R, w: number) => T;

  constructor(entities: Entities, plain: Hot<R, T>['run'], body: Body) {
    let heat = 0;
    let step = 0;
    this.run = (r, w) => {
      if (step !== entities.steps) heat = Math.max(0, heat - FEW);
      step = entities.steps;
      if ((heat += countBits(w) || 1) >= HOT) this.run = twinOf(entities, plain, body);
      return plain(r, w);
    };
  }
}
