import { CameraBounds } from '../../components/cameras.ts';
import { Camera } from '../../components/pictures.ts';
import { Position, Rotation } from '../../components/transforms.ts';
import { hasBit, Heading, membersOf } from '../../src/extend.ts';
import { defineSystem } from '../../src/index.ts';
import { cameraMeasurer } from '../pictures/camera-area.ts';
import { CameraArea } from '../pictures/effects-slot.ts';

/** Keeps each camera's view within its bounds. */
export const confineCameras = defineSystem('confineCameras', (world) => {
  const cameras = world.query(CameraBounds);
  const { left, top, right, bottom } = world.store(CameraBounds);
  const { zoom } = world.store(Camera);
  const { x, y } = world.store(Position);
  const { angle } = world.store(Rotation);
  const turned = membersOf(world, Rotation).active;
  const heading = new Heading();
  const area = new CameraArea();
  const measure = cameraMeasurer(world, area);

  return () => {
    const { ids, count } = cameras;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      heading.angle = hasBit(turned, id) ? angle[id] : 0;
      heading.resolve();
      const cosine = Math.abs(heading.cosine);
      const sine = Math.abs(heading.sine);
      measure(id);
      const width = area.width / zoom[id];
      const height = area.height / zoom[id];
      const reachX = Math.min(cosine * width + sine * height, right[id] - left[id]) / 2;
      const reachY = Math.min(sine * width + cosine * height, bottom[id] - top[id]) / 2;
      x[id] = Math.max(left[id] + reachX, Math.min(right[id] - reachX, x[id]));
      y[id] = Math.max(top[id] + reachY, Math.min(bottom[id] - reachY, y[id]));
    }
  };
});
