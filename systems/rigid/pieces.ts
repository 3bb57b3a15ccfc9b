import type * as Rapier from '@dimforge/rapier2d-deterministic-compat';
import { Collider, Solid } from '../../components/physics.ts';
import { RigidBody } from '../../components/rigid.ts';
import { TileLayer } from '../../components/tiles.ts';
import { entitiesOf, hasBit, membersOf } from '../../src/extend.ts';
import type { World } from '../../src/index.ts';
import type { Figure } from '../shapes/figure.ts';
import { layerOutlines } from '../tiles/layer-outlines.ts';
import { groupsOf, needsFilter } from './filters.ts';
import { type BodyLink, Piece } from './links.ts';
import { bindOutlines } from './outlines.ts';
import { type Placed, placeRing } from './placed.ts';
import { rolesOf } from './roles.ts';
import type { Solver } from './solver.ts';

const topOf = (ring: readonly number[]): number => ring.reduce((top, y, i) => (i & 1 && y < top ? y : top), Infinity);

/** Gives a function that replaces the pieces of a body. Those that it takes away go to `retired`. */
export function bindPieces(world: World, solver: Solver, retired: Piece[]): (link: BodyLink) => void {
  const { rapier, scale } = solver;
  const { generations } = entitiesOf(world);
  const { rigid, solid, roleOf } = rolesOf(world);
  const { layer, mask, reports } = world.store(Collider);
  const { density, friction, bounce, sensor } = world.store(RigidBody);
  const { oneWay } = world.store(Solid);
  const [layers, colliders] = [TileLayer, Collider].map((type) => membersOf(world, type).active);
  const outlinesOf = layerOutlines(world);
  const outlines = bindOutlines(world, addFigure);
  const isOneWay = (id: number): boolean => hasBit(solid, id) && oneWay[id] === 1;
  let link: BodyLink;

  function describe(parts: readonly Placed[]): Rapier.ColliderDesc {
    const [{ shape, at, angle }] = parts;
    if (parts.length === 1) return new rapier.ColliderDesc(shape).setTranslation(at.x, at.y).setRotation(angle);
    return rapier.ColliderDesc.compound(
      parts.map((one) => one.shape),
      parts.map((one) => one.at),
      parts.map((one) => one.angle),
    );
  }

  /** With no material it is no rigid body: a wall if it is solid, and otherwise a sensor. */
  function add(parts: readonly Placed[], owner: number, material: number, top: number): void {
    if (parts.length === 0 || layer[owner] === 0) return;
    const piece = Object.assign(new Piece(), { body: link.id, owner, generation: generations[owner], top });
    Object.assign(piece, { role: roleOf(owner), layer: layer[owner], mask: mask[owner], reports: reports[owner] });
    const isSensor = material ? sensor[material] === 1 : !hasBit(solid, owner);
    const { ActiveCollisionTypes, ActiveEvents, ActiveHooks, CoefficientCombineRule } = rapier;
    const description = describe(parts)
      .setSensor(isSensor)
      .setDensity(!material || (isSensor && material !== link.id) ? 0 : density[material])
      .setFriction(Math.sqrt(material ? friction[material] : RigidBody.fields.friction.default))
      .setFrictionCombineRule(CoefficientCombineRule.Multiply)
      .setRestitution(material ? bounce[material] : 0)
      .setRestitutionCombineRule(CoefficientCombineRule.Max)
      .setCollisionGroups(groupsOf(piece))
      .setActiveCollisionTypes(material ? ActiveCollisionTypes.ALL : ActiveCollisionTypes.DEFAULT)
      .setActiveEvents(ActiveEvents.COLLISION_EVENTS)
      .setActiveHooks(
        needsFilter(piece) ? ActiveHooks.FILTER_CONTACT_PAIRS | ActiveHooks.FILTER_INTERSECTION_PAIRS : 0,
      );
    piece.object = solver.world.createCollider(description, link.object);
    link.pieces.push(piece);
    solver.pieces.set(piece.object.handle, piece);
  }

  function addFigure(figure: Figure, owner: number, material: number): void {
    const { x, y, radiusX, corners } = figure;
    const top = isOneWay(owner) ? figure.top : Infinity;
    if (radiusX > 0) {
      return add(
        [{ shape: new rapier.Ball(radiusX / scale), at: { x: x / scale, y: y / scale }, angle: 0 }],
        owner,
        material,
        top,
      );
    }
    const ring = Array.from(corners.subarray(0, figure.length), (value, i) => value + (i & 1 ? y : x));
    add(placeRing(solver, ring), owner, material, top);
  }

  function addTiles(id: number): void {
    const material = hasBit(rigid, id) ? id : 0;
    const walls: Placed[] = [];
    for (const outline of outlinesOf(id, true)) {
      if (outline.isOneWay || isOneWay(id)) add(placeRing(solver, outline.ring), id, material, topOf(outline.ring));
      else walls.push(...placeRing(solver, outline.ring));
    }
    add(walls, id, material, Infinity);
  }

  return (body) => {
    link = body;
    for (const piece of link.pieces.splice(0)) {
      solver.world.removeCollider(piece.object, true);
      retired.push(piece);
    }
    outlines.ofBody(link.id);
    if (hasBit(layers, link.id) && hasBit(colliders, link.id)) addTiles(link.id);
    // Without any mass it would hang in the air.
    const isMassless = !link.pieces.some(({ object }) => object.mass() > 0);
    link.object.setAdditionalMass(isMassless ? 1 : 0, true);
    link.object.recomputeMassPropertiesFromColliders();
    link.mass = link.object.mass();
  };
}
