import { Position } from '../../components/position.ts';
import { PreviousPose } from '../../components/previous-pose.ts';
import { Sprite } from '../../components/sprite.ts';
import { DrawFlag } from '../../src/draw/items.ts';
import { defineSystem } from '../../src/schedule/system.ts';
import { Pose } from './pose.ts';

/** Draws every sprite that is in view. */
export const drawSprites = defineSystem('drawSprites', (world) => {
  const sprites = world.query(Sprite);
  const sprite = world.store(Sprite);
  const position = world.store(Position);
  const previous = world.store(PreviousPose);
  const list = world.drawList;
  const pose = new Pose(world);
  // Finding a frame by its names costs more than all the rest, so each id remembers its last answer.
  const frameIds = new Int32Array(sprite.image.length);
  const knownImages = sprite.image.slice().fill('');
  const knownFrames = sprite.frame.slice();
  let frameCount = 0;

  function lookUp(id: number): void {
    frameIds[id] = list.images.frame(sprite.image[id], sprite.frame[id]);
    knownImages[id] = sprite.image[id];
    knownFrames[id] = sprite.frame[id];
  }

  function draw(): void {
    const { ids, count } = sprites;
    const { image, frame, width, height, anchorX, anchorY, flipX, flipY, tint, alpha } = sprite;
    const { x: nowX, y: nowY } = position;
    const { x: lastX, y: lastY, step: lastStep } = previous;
    const { frames } = list.images;
    const { left, top, right, bottom } = pose.bounds;
    const { step } = pose;
    const rest = 1 - pose.alpha;
    let word = -1;
    let styled = 0;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      if (image[id].length === 0) continue;
      if (image[id] !== knownImages[id] || frame[id] !== knownFrames[id]) lookUp(id);
      const own = frames[frameIds[id]];
      const wide = width[id] || (height[id] === 0 ? own.width : (height[id] * own.width) / own.height);
      const high = height[id] || (width[id] === 0 ? own.height : (width[id] * own.height) / own.width);
      const reach = wide * (Math.abs(anchorX[id] - 0.5) + 0.5) + high * (Math.abs(anchorY[id] - 0.5) + 0.5);
      if (id >> 5 !== word) styled = pose.styledIn((word = id >> 5));

      let item;
      if (styled & (1 << id)) {
        pose.find(id);
        pose.reach = reach;
        if (!pose.isVisible()) continue;
        item = list.sprite(frameIds[id]);
        pose.write(id, item);
      } else {
        // What `pose` does, for a sprite that has only a position.
        const back = lastStep[id] === step ? rest : 0;
        const x = nowX[id] - (nowX[id] - lastX[id]) * back;
        const y = nowY[id] - (nowY[id] - lastY[id]) * back;
        if (x + reach < left || x - reach > right || y + reach < top || y - reach > bottom) continue;
        item = list.sprite(frameIds[id]);
        list.x[item] = x;
        list.y[item] = y;
      }
      // The list holds the defaults already, and a column that is not written stays out of the cache.
      if (width[id] + height[id] !== 0) {
        list.width[item] = wide;
        list.height[item] = high;
      }
      if (anchorX[id] !== 0.5) list.anchorX[item] = anchorX[id];
      if (anchorY[id] !== 0.5) list.anchorY[item] = anchorY[id];
      if (tint[id] !== 0xffffff) list.color[item] = tint[id];
      if (alpha[id] !== 1) list.alpha[item] *= alpha[id];
      if (flipX[id] | flipY[id]) list.flags[item] |= flipX[id] * DrawFlag.flipX + flipY[id] * DrawFlag.flipY;
    }
  }

  return (alpha) => {
    // A new image may have taken the name of an old one.
    if (frameCount !== list.images.frames.length) knownImages.fill('');
    frameCount = list.images.frames.length;
    pose.alpha = alpha;
    pose.begin();
    draw();
  };
});
