import { listResources, type ResourceType } from 'able-ecs';
import { element } from '../element.ts';
import type { Session } from '../session.ts';
import { viewList, type View } from '../view.ts';
import { fieldEditor } from './field-editor.ts';

function resourceCard(session: Session, resource: ResourceType): View {
  const values = session.world.resource(resource);
  const fields = Object.entries(resource.fields).map(([name, field]) =>
    fieldEditor(session, {
      path: `${resource.name}.${name}`,
      name,
      field,
      get: () => values[name],
      set: (value) => (values[name] = value),
    }),
  );
  const heading = element('header', {}, element('h3', {}, resource.name));
  return {
    root: element('section', { className: 'card' }, heading, ...fields.map(({ root }) => root)),
    refresh: (isUrgent) => fields.forEach((view) => view.refresh(isUrgent)),
  };
}

/** A card for each resource that the world has met. */
export function resourceList(session: Session): View {
  const note = element('p', { className: 'note' }, 'This world has no resources.');
  const cards = viewList(
    element('div', { className: 'stack' }),
    () => listResources(session.world),
    (resource) => resourceCard(session, resource),
  );
  return {
    root: element('div', {}, cards.root, note),
    refresh(isUrgent) {
      cards.refresh(isUrgent);
      note.hidden = cards.root.childElementCount > 0;
    },
  };
}
