import { Lifetime } from '../../components/lifetimes.ts';
import { defineKernel } from '../../src/index.ts';

/** Makes everything with a lifetime older. */
export const advanceAges = defineKernel('advanceAges', { life: Lifetime }, ({ life }, { dt }) =>
  life.age.set(life.age.add(dt)),
);
