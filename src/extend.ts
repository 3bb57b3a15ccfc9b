// `able-ecs/extend`: what a plugin needs beyond the everyday API. Each name is kept for ever: see docs/plugins.md.

// Wiring
export type { LoadMoment, Moment } from './ecs/schedule/hooks.ts';
export type { Loading } from './ecs/schedule/loading.ts';
export type { ProvideOptions } from './ecs/schedule/schedule.ts';
export type { StepState } from './ecs/schedule/stepper.ts';
export { onDispose, onStep, perWorld, provideSystem, stepState } from './world/extending/plugins.ts';

// Checks and fields
export { checkKind, checkOptions, checkWhole, demand } from './checks/definitions.ts';
export { show } from './checks/errors.ts';
export { codecOf, refineField, type Codec, type Refinement } from './ecs/fields/field.ts';

// Loops without checks or garbage
export { proven, type ProvenBy, type ProvenByAll } from './ecs/entities/proof.ts';
export { countBits, hasBit, lowestBit } from './ecs/memory/bits.ts';
export type { QueryBits } from './ecs/queries/matches.ts';
export { matchesOf } from './ecs/queries/query.ts';
export { entitiesOf, membersOf, rowsOf } from './world/extending/raw.ts';
export type { EntityIndex, Members, RawRows, RawTable, RawTargets } from './world/extending/raw.ts';

// Maths
export { Heading } from './maths/heading.ts';
export { polygonArea, polygonCentroid } from './maths/polygon.ts';

// Snapshots, saves, input and commands
export type { Recollection } from './ecs/parts.ts';
export { controlsOf, type LiveControls } from './host/input/input-queue.ts';
export { directCommand, type DirectCommand } from './operations/commands/command.ts';
export { undoAsWhole } from './operations/commands/wholes.ts';
export { lateNames, type LateNames } from './state/saves/late-names.ts';
export { copyIn, type Copy } from './state/snapshot.ts';

// SIMD
export type { NumberArray } from './ecs/memory/arena.ts';
export { columnKernel, type KernelColumns, type KernelRow } from './kernels/column-kernel.ts';
export { memoryOf, type WorldMemory } from './kernels/memory.ts';
export type { Routine } from './kernels/simd/assemble.ts';

// Types that the everyday API only mentions
export type { Pass, Passes, PassPainter } from './draw/passes.ts';
export type { SpriteRun } from './draw/sprite-run.ts';
export type { NumberType } from './ecs/fields/field.ts';
export type { FieldValues } from './ecs/fields/layout.ts';
export type { Case, On, Results } from './operations/types.ts';
