import { Gesture, PanZoom } from '../../components/cameras.ts';
import { Camera } from '../../components/pictures.ts';
import { Position, Rotation } from '../../components/transforms.ts';
import { hasBit, Heading, membersOf } from '../../src/extend.ts';
import { defineSystem } from '../../src/index.ts';
import { cameraMeasurer } from '../pictures/camera-area.ts';
import { CameraArea } from '../pictures/effects-slot.ts';
import { gestureFilter } from './gesture-filter.ts';

/** Moves and zooms cameras so that the point of the world under the pointer stays under it. */
export const panAndZoom = defineSystem('panAndZoom', (world) => {
  const cameras = world.query(PanZoom);
  const { minZoom, maxZoom } = world.store(PanZoom);
  const { zoom } = world.store(Camera);
  const position = world.store(Position);
  const { angle } = world.store(Rotation);
  const turned = membersOf(world, Rotation).active;
  const gesture = world.resource(Gesture);
  const heading = new Heading();
  const area = new CameraArea();
  const measure = cameraMeasurer(world, area);
  const isAimedAt = gestureFilter(world);

  function steer(id: number): void {
    const { movedX, movedY } = gesture;
    measure(id);
    const x = gesture.pivotX - area.x - area.width / 2;
    const y = gesture.pivotY - area.y - area.height / 2;
    const before = zoom[id];
    zoom[id] = Math.max(minZoom[id], Math.min(maxZoom[id], before * gesture.factor));
    const across = (x - movedX) / before - x / zoom[id];
    const down = (y - movedY) / before - y / zoom[id];
    heading.angle = hasBit(turned, id) ? angle[id] : 0;
    heading.resolve();
    const { cosine, sine } = heading;
    position.x[id] += across * cosine - down * sine;
    position.y[id] += across * sine + down * cosine;
  }

  return () => {
    if (gesture.movedX === 0 && gesture.movedY === 0 && gesture.factor === 1) return;
    const { ids, count } = cameras;
    for (let i = 0; i < count; i++) if (isAimedAt(ids[i])) steer(ids[i]);
  };
});
