import { listRelations, setField, type Entity, type RelationType } from 'able-ecs';
import { nameOf } from '../describe-entity.ts';
import { button, CROSS, element, iconButton, setText } from '../element.ts';
import type { Session } from '../session.ts';
import { viewList, type View } from '../view.ts';
import { enabledSwitch } from './enabled-switch.ts';
import { fieldEditor } from './field-editor.ts';
import { MOST_LINKS, relatives } from './relatives.ts';

function pairRows(session: Session, entity: Entity, relation: RelationType, target: Entity): View {
  const { world } = session;
  const pair = relation(target);
  const label = `${relation.name}(${world.id(target)})`;
  const follow = button('', () => session.select(target), 'target');
  const remove = iconButton(`Remove ${label}`, CROSS, () =>
    session.act(() => session.edit(() => world.remove(entity, pair))),
  );
  const fields = Object.entries(relation.fields).map(([name, field]) => {
    const get = (): unknown => world.tryGet(entity, pair)?.[name] ?? (field.type === 'data' ? null : field.default);
    const path = `${label}.${name}`;
    return fieldEditor(session, { path, name, field, get, set: (value) => setField(world, entity, path, value) });
  });
  return {
    root: element('div', {}, element('div', { className: 'pair' }, follow, remove), ...fields.map(({ root }) => root)),
    refresh(isUrgent) {
      setText(follow, `→ #${world.id(target)} ${nameOf(world, target)}`);
      for (const view of fields) view.refresh(isUrgent);
    },
  };
}

function relationCard(session: Session, entity: Entity, relation: RelationType): View {
  const { world } = session;
  const title = element('h3');
  const enabled = enabledSwitch(session, entity, relation);
  const remove = iconButton(`Remove ${relation.name}`, CROSS, () =>
    session.act(() => session.edit(() => world.remove(entity, relation))),
  );
  const pairs = viewList(
    element('div'),
    () => [...world.targets(entity, relation)].slice(0, MOST_LINKS).map((id) => world.entity(id)),
    (target) => pairRows(session, entity, relation, target),
  );
  return {
    root: element('section', { className: 'card' }, element('header', {}, enabled.root, title, remove), pairs.root),
    refresh(isUrgent) {
      const { count } = world.targets(entity, relation);
      setText(title, count > MOST_LINKS ? `${relation.name} (${MOST_LINKS} of ${count})` : relation.name);
      for (const view of [enabled, pairs]) view.refresh(isUrgent);
    },
  };
}

/** A card for each relation that the entity has, with a link to each target. */
export function relationCards(session: Session, entity: Entity): View {
  const { world } = session;
  return viewList(
    element('div', { className: 'stack' }),
    () => listRelations(world).filter((relation) => world.has(entity, relation)),
    (relation) => relationCard(session, entity, relation),
  );
}

/** For each relation, links to the enabled entities that point at this one. */
export function sourceLinks(session: Session, entity: Entity): View {
  const { world } = session;
  return viewList(
    element('div', { className: 'stack' }),
    () => listRelations(world).filter((relation) => world.query(relation(entity)).first !== null),
    (relation) =>
      relatives(session, `${relation.name} this`, () =>
        Array.from(world.query(relation(entity)), (id) => world.entity(id)),
      ),
  );
}
