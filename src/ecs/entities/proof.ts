// Proof is a set of component names that exists only for the compiler. All casts that make it are in this file.

declare const proof: unique symbol;
declare const proves: unique symbol;
declare const checked: unique symbol;
declare const handle: unique symbol;

/** An `Entity` or `Id` that is known to have the components named `N`. */
export interface Has<N extends string> {
  // With `undefined` in common, `===` can compare two entities whose proofs differ.
  readonly [proof]: { readonly [Name in N]: true } | undefined;
}

/** Added by `world.has`, so that its else branch keeps the entity's type. */
export interface Checked<N extends string> {
  readonly [checked]: { readonly [Name in N]: true };
}

/** A handle that can be kept: once its entity is gone it never names another. It cannot index a column. */
export interface Entity<N extends string = never> extends Has<N> {
  readonly [handle]: true;
}

/** An entity's row in every column. Good for the current step; keep an `Entity` for longer. */
export type Id<N extends string = never> = number & Has<N>;

/** What world methods take: a handle, an id, or a number from a plain bitecs query. */
export type EntityRef = Entity | number;

/** A component, initializer, prefab or query term that proves the components named `N`. */
export interface Proves<N extends string> {
  readonly [proves]: { readonly [Name in N]: true };
}

/** `keyof` a union gives the shared keys only, so `flag ? A : B` proves neither. */
export type ProvenBy<T extends Proves<never>> = keyof T[typeof proves] & string;

/** What a list of arguments proves, each taken apart. A spread array may be empty, and proves nothing. */
export type ProvenByAll<List, Found extends string = never> = List extends readonly [
  infer First extends Proves<never>,
  ...infer Rest,
]
  ? ProvenByAll<Rest, Found | ProvenBy<First>>
  : List extends readonly [...infer Rest, infer Last extends Proves<never>]
    ? ProvenByAll<Rest, Found | ProvenBy<Last>>
    : Found;

export type ProofOf<E> = [E] extends [Has<never>] ? keyof NonNullable<E[typeof proof]> & string : never;

/** An id, or with null none, that the caller knows to have the components named `N`. Nothing is checked. */
export function proven<N extends string = never>(id: number): Id<N>;
export function proven<N extends string = never>(id: number | null): Id<N> | null;
export function proven(id: number | null): number | null {
  return id;
}

/** A handle, as users see it. */
export function asEntity(handle: number): Entity {
  return handle as unknown as Entity;
}
