export type { OperationOptions } from '../src/operations/cases.ts';
export { defineOperation } from '../src/operations/operation.ts';
export {
  definePairOperation,
  type BoundPairOperation,
  type PairOperation,
  type PairOptions,
} from '../src/operations/pair-operation.ts';
export type { BoundOperation, Operation } from '../src/operations/types.ts';
export { defineCommand, type BoundCommand, type Command } from '../src/commands/command.ts';
export { undoHistory, type UndoHistory } from '../src/commands/history.ts';
export { getField, setField } from '../src/reflection/by-name.ts';
export { countByCapability, countByPrefab, countRestores } from '../src/reflection/counts.ts';
export { listPrefabs, listResources } from '../src/reflection/definitions.ts';
export { reflect, type CapabilityInfo, type FieldInfo } from '../src/reflection/reflect.ts';
export { readDocument } from '../src/documents/read.ts';
export { defineRegistry, type Registry } from '../src/documents/registry.ts';
export { writeDocument, type DocumentOptions } from '../src/documents/write.ts';
