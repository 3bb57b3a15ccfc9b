import { startGame } from 'able-ecs/dom';
import { createPixiBackend } from 'able-ecs/pixi';
import scene from '../../../examples/breakout/scene.ts';

void startGame(scene, { backend: createPixiBackend });
