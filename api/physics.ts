export { ArcadeBody, Gravity } from '../components/arcade-body.ts';
export { Collider } from '../components/collider.ts';
export { Solid } from '../components/solid.ts';
export { arcadePlugin, type ArcadeOptions } from '../plugins/arcade.ts';
export { collisionPlugin } from '../plugins/collision.ts';
export { collisions, contacts, type Contact, type ContactQuery } from '../plugins/contacts.ts';
export { separations, type SeparationQuery } from '../plugins/separations.ts';
export { spatialQuery, type AreaHits, type RayHit, type SpatialQuery } from '../plugins/spatial-query.ts';
