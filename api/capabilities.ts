export type { OperationOptions } from '../src/operations/cases.ts';
export { defineOperation } from '../src/operations/operation.ts';
export {
  definePairOperation,
  type BoundPairOperation,
  type PairOperation,
  type PairOptions,
} from '../src/operations/pair-operation.ts';
export type { BoundOperation, Operation } from '../src/operations/types.ts';
