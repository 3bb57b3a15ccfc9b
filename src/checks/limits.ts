export const DEFAULT_CAPACITY = 20_000;
/** An id fits in the low 23 bits of a handle. */
export const MAX_CAPACITY = 8_000_000;
/** Components and prefabs together, in one world. */
export const MAX_COMPONENTS = 1024;
/** The most ancestors that an entity can have. */
export const MAX_DEPTH = 1000;
