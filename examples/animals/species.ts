import { definePrefab, Velocity } from 'able-ecs';
import { Body, Divable, HasWings } from './capabilities.ts';
import { Goal, Look, Pose, Temper } from './components.ts';

// A species is only a recipe. No system knows of any.
const Animal = definePrefab('Animal', [Body, Velocity, Temper, Goal, Pose, Look]);

export const Fish = definePrefab('Fish', [Animal, Divable, Look({ picture: 'fish-orange' })]);
export const Bird = definePrefab('Bird', [Animal, HasWings, Look({ picture: 'bird-red' })]);
export const Penguin = definePrefab('Penguin', [Animal, HasWings, Divable, Look({ picture: 'penguin' })]);
export const Dog = definePrefab('Dog', [Animal, Look({ picture: 'dog' })]);
