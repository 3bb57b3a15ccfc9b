import { startGame } from 'able-ecs/dom';
import { createPixiBackend } from 'able-ecs/pixi';
import scene from './scene.ts';

void startGame(scene, { backend: createPixiBackend, world: { seed: Date.now() } });
