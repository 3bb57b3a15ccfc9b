import { Camera, PreviousPose } from '../../components/pictures.ts';
import { defineSystem } from '../../src/index.ts';
import { Pose } from './pose.ts';

/** Points the draw list's view where the camera looks. Without a camera, the view is left as it is. */
export const applyCamera = defineSystem('applyCamera', (world) => {
  const cameras = world.query(Camera);
  const { zoom, offsetX, offsetY } = world.store(Camera);
  const previous = world.store(PreviousPose);
  const { view } = world.drawList;
  const pose = new Pose(world);

  return (alpha) => {
    const id = pose.effects.cameras?.current ?? cameras.first;
    if (!id) return;
    pose.alpha = alpha;
    pose.begin();
    pose.find(id);
    view.x = pose.x + offsetX[id];
    view.y = pose.y + offsetY[id];
    view.anchorX = view.anchorY = 0.5;
    // By ratio, which the eye sees as an even pace.
    const before = previous.step[id] === pose.step ? previous.zoom[id] : 0;
    view.zoom = before > 0 ? zoom[id] * Math.exp(Math.log(before / zoom[id]) * (1 - alpha)) : zoom[id];
    view.rotation = pose.angle;
  };
});
