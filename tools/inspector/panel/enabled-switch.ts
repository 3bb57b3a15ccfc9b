import type { ComponentType, Entity, RelationType } from 'able-ecs';
import { element } from '../element.ts';
import type { Session } from '../session.ts';
import type { View } from '../view.ts';

/** Switches the entity, or one of its capabilities. */
export function enabledSwitch(session: Session, entity: Entity, component?: ComponentType | RelationType): View {
  const { world } = session;
  const name = `${component?.name ?? 'Entity'} enabled`;
  const root = element('input', { type: 'checkbox', ariaLabel: name, title: name });
  const set = (): void => (root.checked ? world.enable(entity, component) : world.disable(entity, component));
  root.addEventListener('change', () => session.act(() => session.edit(set)));
  return { root, refresh: () => void (root.checked = world.isEnabled(entity, component)) };
}
