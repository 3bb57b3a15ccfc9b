import { setField, type ComponentType, type Entity } from 'able-ecs';
import { nameOf } from '../describe-entity.ts';
import { button, CROSS, element, iconButton, setText } from '../element.ts';
import type { Session } from '../session.ts';
import { viewList, type View } from '../view.ts';
import { enabledSwitch } from './enabled-switch.ts';
import { fieldEditor } from './field-editor.ts';
import { relationCards, sourceLinks } from './relation-cards.ts';
import { relatives } from './relatives.ts';

function capabilityCard(session: Session, entity: Entity, component: ComponentType): View {
  const { world } = session;
  const enabled = enabledSwitch(session, entity, component);
  const remove = iconButton(`Remove ${component.name}`, CROSS, () =>
    session.act(() => session.edit(() => world.remove(entity, component))),
  );
  const fields = Object.entries(component.fields).map(([name, field]) => {
    const path = `${component.name}.${name}`;
    const get = (): unknown =>
      world.tryGet(entity, component)?.[name] ?? (field.type === 'data' ? null : field.default);
    return fieldEditor(session, { path, name, field, get, set: (value) => setField(world, entity, path, value) });
  });
  const heading = element('header', {}, enabled.root, element('h3', {}, component.name), remove);
  return {
    root: element('section', { className: 'card' }, heading, ...fields.map(({ root }) => root)),
    refresh: (isUrgent) => [enabled, ...fields].forEach((view) => view.refresh(isUrgent)),
  };
}

function capabilityAdder(session: Session, entity: Entity): View {
  const { world, options } = session;
  const select = element('select', { ariaLabel: 'Capability to add' });
  const lacking = (): ComponentType[] => {
    const present = world.components(entity);
    const known = new Set([...world.components(), ...(options.components ?? [])]);
    return [...known].filter((one) => !present.includes(one)).sort((a, b) => a.name.localeCompare(b.name));
  };
  const add = button('Add', () => {
    const chosen = lacking().find(({ name }) => name === select.value);
    if (chosen) session.act(() => session.edit(() => world.add(entity, chosen)));
  });
  const choices = viewList(select, lacking, ({ name }) => ({ root: new Option(name, name), refresh() {} }));
  return {
    root: element('div', { className: 'row' }, select, add),
    refresh(isUrgent) {
      choices.refresh(isUrgent);
      add.disabled = select.disabled = select.length === 0;
    },
  };
}

function liveEntity(session: Session, entity: Entity): View {
  const { world } = session;
  const title = element('h2');
  const enabled = enabledSwitch(session, entity);
  const despawn = button('Despawn', () => session.act(() => session.edit(() => world.despawn(entity))), 'danger');
  const views = [
    relatives(session, 'Parent', () => [world.parent(entity) ?? []].flat()),
    relatives(session, 'Children', () => world.children(entity)),
    sourceLinks(session, entity),
    relationCards(session, entity),
    capabilityAdder(session, entity),
    viewList(
      element('div', { className: 'stack' }),
      () => world.components(entity),
      (component) => capabilityCard(session, entity, component),
    ),
  ];
  const heading = element('header', {}, enabled.root, title, despawn);
  return {
    root: element('div', { className: 'stack' }, heading, ...views.map(({ root }) => root)),
    refresh(isUrgent) {
      setText(title, `#${world.id(entity)} ${nameOf(world, entity)}`);
      for (const view of [enabled, ...views]) view.refresh(isUrgent);
    },
  };
}

/** The selected entity, with a card for each of its capabilities. */
export function entityDetails(session: Session): View {
  const note = (): View => {
    const root = element('p', { className: 'note' });
    const text = (): string =>
      session.selected === null
        ? 'Choose an entity from the list, or pick one in the picture.'
        : 'That entity does not exist at this step. The timeline may lead back to it.';
    return { root, refresh: () => setText(root, text()) };
  };
  return viewList(
    element('div'),
    () => [session.world.isAlive(session.selected) ? session.selected : null],
    (entity) => (entity === null ? note() : liveEntity(session, entity)),
  );
}
