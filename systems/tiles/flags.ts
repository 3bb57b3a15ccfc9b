import type { TiledGroup, TiledProperties } from '../../formats/maps.ts';

/** A boolean custom property, or undefined if there is none. In Tiled a new property is a string, so those count too. */
export function flagOf(properties: TiledProperties, name: string): boolean | undefined {
  const value: unknown = properties[name]?.value;
  if (value === true || value === 'true') return true;
  return value === false || value === 'false' ? false : undefined;
}

/** Like `flagOf`, for a layer or else its innermost group that has the property. */
export function layerFlag(layer: TiledGroup, name: string): boolean | undefined {
  return [...layer.groups, layer]
    .map(({ properties }) => flagOf(properties, name))
    .findLast((flag) => flag !== undefined);
}
