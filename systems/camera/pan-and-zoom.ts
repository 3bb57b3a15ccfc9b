import { Gesture, PanZoom } from '../../components/camera-controls.ts';
import { Camera } from '../../components/camera.ts';
import { Position } from '../../components/position.ts';
import { Rotation } from '../../components/rotation.ts';
import { cos, sin } from '../../src/maths/waves.ts';
import { hasBit } from '../../src/memory/bits.ts';
import { activeBits } from '../../src/queries/active-bits.ts';
import { defineSystem } from '../../src/schedule/system.ts';
import { screenHeight, screenWidth } from '../pictures/screen-size.ts';

/** Moves and zooms cameras so that the point of the world under the pointer stays under it. */
export const panAndZoom = defineSystem('panAndZoom', (world) => {
  const cameras = world.query(PanZoom);
  const { minZoom, maxZoom } = world.store(PanZoom);
  const { zoom } = world.store(Camera);
  const position = world.store(Position);
  const { angle } = world.store(Rotation);
  const turned = activeBits(world, Rotation);
  const gesture = world.resource(Gesture);

  function steer(id: number): void {
    const { movedX, movedY } = gesture;
    const x = gesture.x - screenWidth(world) / 2;
    const y = gesture.y - screenHeight(world) / 2;
    const before = zoom[id];
    zoom[id] = Math.max(minZoom[id], Math.min(maxZoom[id], before * gesture.factor));
    const across = (x - movedX) / before - x / zoom[id];
    const down = (y - movedY) / before - y / zoom[id];
    const cosine = hasBit(turned, id) ? cos(angle[id]) : 1;
    const sine = hasBit(turned, id) ? sin(angle[id]) : 0;
    position.x[id] += across * cosine - down * sine;
    position.y[id] += across * sine + down * cosine;
  }

  return () => {
    if (gesture.movedX === 0 && gesture.movedY === 0 && gesture.factor === 1) return;
    const { ids, count } = cameras;
    for (let i = 0; i < count; i++) steer(ids[i]);
  };
});
