// `able-ecs/rigid`: rigid bodies, on Rapier. See docs/rigid-bodies.md.

export { Force, Joint, RigidBody } from '../../components/rigid.ts';
export { loadRigidEngine, type RigidEngine } from './engine.ts';
export { applyImpulse } from './impulses.ts';
export { join, type JoinOptions } from './join.ts';
export { rigidPlugin, type RigidOptions } from './plugin.ts';
