import type { Id } from '../entities/proof.ts';
import type { FieldValues } from '../fields/layout.ts';
import type { ComponentType } from '../stores/component.ts';
import type { ResourceType } from '../stores/resource.ts';

/** What a hook gets at the moments `load` and `loaded`, when the save is already in the world. */
export interface Loading {
  /** Every entity that has the component, disabled ones too. */
  holders<N extends string>(component: ComponentType<N>): Id<N>[];
  /**
   * What `migrate` would have made of an entity's component, or with null of a resource, had it been saved with these
   * `changes`. Null if it was not migrated. For values that are held elsewhere, such as a goal.
   */
  migrated(type: ComponentType | ResourceType, id: number | null, changes: FieldValues): FieldValues | null;
  /**
   * Reports that something of the save has no place in this game. Unless the load may `drop` that name, such as
   * `'Sprite.image'`, it throws `DATA_LOSS`, and the world goes back to what it was. If it returns, mend the loss.
   */
  lose(name: string, problem: string): void;
  /** Whether `use` runs without an `AbleError`. If not, that is the problem that `lose` is given. */
  survives(name: string, use: () => unknown): boolean;
}
