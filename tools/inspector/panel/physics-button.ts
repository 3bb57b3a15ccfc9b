import { showPhysics } from 'able-ecs';
import { button } from '../element.ts';
import type { Session } from '../session.ts';
import type { View } from '../view.ts';

/** Switches the picture of colliders, contacts and joints. A world without colliders has no such button. */
export function physicsButton(session: Session): View {
  const { world } = session;
  const isShown = (): boolean => world.systems.some(({ name, enabled }) => name === 'able:drawPhysics' && enabled);
  const root = button('Physics', () => session.act(() => showPhysics(world, !isShown())));
  root.title = 'Show colliders, contacts and joints';
  return {
    root,
    refresh() {
      root.hidden = !world.components().some(({ name }) => name === 'Collider');
      root.ariaPressed = String(isShown());
    },
  };
}
