import type { Entities } from '../entities/entities.ts';
import { Hot, type Namer } from '../views/hot.ts';
import type { RowTemplate } from './row-template.ts';
import type { Store } from './store.ts';

/** Makes the ids of a word members of some stores, and writes a template to their rows. */
export class Mould extends Hot<number> {
  /** For the word `w`, number `i`: source that joins, and source that fills the row `r`. Neither tells a mirror. New ids skip two tests. */
  readonly source: (name: Namer, isNew?: boolean) => [string, string];

  constructor(stores: readonly Store[], template: RowTemplate, entities: Entities) {
    const press = (id: number, word: number): void => {
      for (let i = 0; i < stores.length; i++) stores[i].join(id, word & ~stores[i].members[id >> 5]);
      template.writeAll(id, word);
    };
    super(entities, press, (name, plain) => {
      const [join, fill] = this.source(name);
      return `if(${name(entities)}.mirror!==null)${plain}const i=r>>5;w|=0;${join}
if(w===1<<r){${fill}}else if(w===-1)for(r=i<<5,w=r+32;r<w;){${`${fill}r++;`.repeat(4)}}else for(r=i<<5;w;w>>>=1,r++)if(w&1){${fill}}`;
    });
    this.source = (name, isNew) => {
      const signs = new Map<Int32Array, number>();
      const joins = stores.map(({ members, active, signature, index }) => {
        signs.set(signature, (signs.get(signature) ?? 0) | (1 << index));
        const [all, set] = [name(members), name(active)];
        return `if(${isNew ? 1 : `w&~${all}[i]`}){${all}[i]|=w;${name(active.words)}[i]|=on;if(${set}.unread!==i)${set}.note(i)}`;
      });
      const writes = [...signs].map(([signature, bits]) => `${name(signature)}[r]|=${bits};`);
      return [
        `const on=w${isNew ? '' : `&${name(entities.enabled.words)}[i]`};${joins.join('')}`,
        writes.join('') + template.source(name),
      ];
    };
  }
}
