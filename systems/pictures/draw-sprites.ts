import { Sprite } from '../../components/sprite.ts';
import { DrawFlag } from '../../src/draw/items.ts';
import { defineSystem } from '../../src/schedule/system.ts';
import { Pose } from './pose.ts';

/** Draws every sprite that is in view. */
export const drawSprites = defineSystem('drawSprites', (world) => {
  const sprites = world.query(Sprite);
  const { image, frame, width, height, anchorX, anchorY, flipX, flipY, tint, alpha } = world.store(Sprite);
  const list = world.drawList;
  const pose = new Pose(world);

  return (progress) => {
    const { ids, count } = sprites;
    pose.alpha = progress;
    pose.begin();
    let lastImage = '';
    let lastFrame: string | number = '';
    let frameId = 0;
    let ownWidth = 0;
    let ownHeight = 0;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      if (image[id] === '') continue;
      if (image[id] !== lastImage || frame[id] !== lastFrame) {
        lastImage = image[id];
        lastFrame = frame[id];
        frameId = list.images.frame(lastImage, lastFrame);
        ownWidth = list.images.frames[frameId].width;
        ownHeight = list.images.frames[frameId].height;
      }
      const wide = width[id] || (height[id] === 0 ? ownWidth : (height[id] * ownWidth) / ownHeight);
      const high = height[id] || (width[id] === 0 ? ownHeight : (width[id] * ownHeight) / ownWidth);
      pose.find(id);
      pose.reach = Math.max(wide * (Math.abs(anchorX[id] - 0.5) + 0.5), high * (Math.abs(anchorY[id] - 0.5) + 0.5));
      if (!pose.isVisible()) continue;

      const item = list.sprite(frameId);
      pose.write(id, item);
      list.width[item] = wide;
      list.height[item] = high;
      list.anchorX[item] = anchorX[id];
      list.anchorY[item] = anchorY[id];
      list.color[item] = tint[id];
      list.alpha[item] *= alpha[id];
      list.flags[item] |= flipX[id] * DrawFlag.flipX + flipY[id] * DrawFlag.flipY;
    }
  };
});
