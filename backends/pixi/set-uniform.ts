import { type Filter, UniformGroup } from 'pixi.js';
import { AbleError, show } from '../../src/checks/errors.ts';

function setOn(filter: Filter, key: string, value: unknown): boolean {
  // A filter's property may do more than set a uniform, so it comes first.
  if (key in filter) return Reflect.set(filter, key, value);
  for (const index in filter.groups) {
    const { resources } = filter.groups[index];
    for (const binding in resources) {
      const group = resources[binding];
      if (!(group instanceof UniformGroup && key in group.uniformStructures)) continue;
      Reflect.set(group.uniforms, key, value);
      group.update();
      return true;
    }
  }
  return false;
}

/** Sets a property or a uniform of each of the filters that has it. */
export function setUniform(filters: readonly Filter[], name: string, key: string, value: unknown): void {
  let isKnown = false;
  for (let i = 0; i < filters.length; i++) isKnown = setOn(filters[i], key, value) || isKnown;
  if (isKnown) return;
  const message = `Cannot set ${show(key)} of the filter ${show(name)}. Name one of its uniforms, or a property that can be set.`;
  throw new AbleError('UNKNOWN_NAME', message);
}
