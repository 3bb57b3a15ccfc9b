import type { Compiler } from './compiler.ts';

/** Calls before it is worth compiling. */
const HOT = 500;

/** Gives the source of a constant that holds the value. */
export type Namer = (value: unknown) => string;

/**
 * A function of `r` and `w` that, once it has been called often, is replaced by a twin made from source. In that, the
 * parts of one world are constants, which spares V8 most of its loads and checks.
 */
export class Hot<R, T = void> {
  run: (r: R, w: number) => T;

  constructor(compile: Compiler, plain: Hot<R, T>['run'], body: (name: Namer, plain: string) => string) {
    let calls = 0;
    this.run = (r, w) => {
      if (++calls === HOT) {
        const $: unknown[] = [plain];
        const source = body((value) => `$${$.push(value) - 1}`, 'return $0(r,w);');
        this.run = compile(`const[${$.map((_, i) => `$${i}`).join()}]=$;return(r,w)=>{${source}}`, $) ?? plain;
      }
      return plain(r, w);
    };
  }
}
