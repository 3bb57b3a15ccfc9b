// Every line marked @ts-expect-error must fail to compile, and every other line must compile.
import type { Entity, Id } from 'able-ecs';
import * as able from 'able-ecs';

const { anyOf, choice, createWorld, defineComponent, definePrefab, f32, not } = able;
const Body = defineComponent('Body', { length: f32() });
const HasWings = defineComponent('HasWings', { span: f32() }, { requires: [Body] });
const Divable = defineComponent('Divable', { depth: f32(), style: choice(['plunge', 'glide']) });
const Hunts = defineComponent('Hunts', { prey: able.entity() });
const Sleeping = defineComponent('Sleeping');
const world = createWorld();
const fish = world.spawn(Body({ length: 2 }), Divable);
declare const flag: boolean;

export const style: 'plunge' | 'glide' = world.get(fish, Divable).style;
// @ts-expect-error nothing proves wings
world.get(fish, HasWings);
// @ts-expect-error nor for writing
world.set(fish, HasWings, { span: 1 });
// @ts-expect-error the copy is read-only
world.get(fish, Body).length = 1;
// @ts-expect-error no such field
world.set(fish, Body, { span: 1 });
// @ts-expect-error no such choice
Divable({ style: 'sink' });
// @ts-expect-error a tag has no fields
Sleeping({ hours: 8 });
// @ts-expect-error tryGet may give undefined
export const span: number = world.tryGet(fish, HasWings).span;

if (world.has(fish, HasWings)) world.get(fish, HasWings);
if (!world.has(fish, Body)) world.get(fish, Divable);
world.get(world.add(fish, HasWings), HasWings);
world.get(world.add(fish, HasWings), Divable);
world.get(world.spawn(HasWings), Body);
// @ts-expect-error either, so neither
world.get(world.spawn(flag ? Body : Divable), Body);
// @ts-expect-error an array may be empty
world.get(world.spawn(...[Body].slice(1)), Body);

const Penguin = definePrefab('Penguin', [definePrefab('Bird', [HasWings]), Divable]);
world.get(world.spawn(Penguin), HasWings);
world.get(world.spawner(Penguin)(), Divable);

const query = world.query(HasWings, not(Sleeping), anyOf(Divable, Hunts));
const column: Float32Array = world.store(HasWings).span;
for (const id of query) column[id] = world.get(id, HasWings).span;
column[query.ids[0]] = world.get(query.ids[0], Body).length;
// @ts-expect-error anyOf proves none of them
world.get(query.ids[0], Divable);
// @ts-expect-error removed proves nothing
world.get(world.query(able.removed(Body)).ids[0], Body);
// @ts-expect-error first may be null
world.get(query.first, HasWings);
// @ts-expect-error a handle is no column index
column[fish] = 1;
// @ts-expect-error a plain number proves nothing
world.get(1, Body);

export const id: Id<'Divable'> = world.id(fish);
export const kept: Entity<'HasWings'> = world.entity(query.ids[0]);
export const prey: Entity | null = world.get(world.spawn(Hunts({ prey: fish })), Hunts).prey;
world.onAdd(HasWings, (added) => world.get(added, HasWings));
world.resource(able.defineResource('Score', { points: able.i32() })).points += 1;

defineComponent(
  'Speed',
  { perSecond: f32() },
  { version: 2, migrate: { 1: (old) => ({ perSecond: old.perFrame * 60 }) } },
);
defineComponent(
  'Name',
  { text: able.text() },
  { version: 2, migrate: { 1: (old: { name: string }) => ({ text: old.name }) } },
);

// Entities with different proofs may be the same entity.
export const isSame = fish === world.spawn(Sleeping);
for (const sleeper of world.query(Sleeping)) {
  for (const diver of world.query(Divable)) if (sleeper === diver) world.get(diver, Divable);
}
// @ts-expect-error but a handle never equals an id
export const isMixed = fish === world.query(Divable).first;

// `has` and `isAlive` rule out null.
const { prey: hunted } = world.get(world.spawn(Hunts), Hunts);
if (world.has(hunted, Body)) world.get(hunted, Body);
if (world.isAlive(hunted)) world.despawn(hunted);
// @ts-expect-error being alive proves no component
if (world.isAlive(hunted)) world.get(hunted, Body);
if (hunted && !world.isAlive(hunted)) hunted satisfies Entity;
