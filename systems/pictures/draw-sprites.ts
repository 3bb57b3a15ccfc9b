import { PreviousPose, Sprite } from '../../components/pictures.ts';
import { Position } from '../../components/transforms.ts';
import { lowestBit, matchesOf } from '../../src/extend.ts';
import { defineSystem, DrawFlag } from '../../src/index.ts';
import { checkLoadedSprites } from './check-sprites.ts';
import { Pose } from './pose.ts';
import { NO_FRAME, SpriteFrames } from './sprite-frames.ts';
import { SMALLEST_RUN, SpriteRuns } from './sprite-runs.ts';

/** Draws every sprite that is in view. */
export const drawSprites = defineSystem('drawSprites', (world) => {
  const sprites = matchesOf(world.query(Sprite));
  const sprite = world.store(Sprite);
  const position = world.store(Position);
  const previous = world.store(PreviousPose);
  const list = world.drawList;
  const pose = new Pose(world);
  const spriteFrames = new SpriteFrames(world);
  const hasSimd = world.kernels === 'simd';
  /** One bit for each sprite that is in no run. */
  const single = new Int32Array(sprites.words.length);
  let runs: SpriteRuns | undefined;
  checkLoadedSprites(world);

  function drawSingles(word: number): void {
    const { width, height, anchorX, anchorY, flipX, flipY, tint, alpha } = sprite;
    const { x: nowX, y: nowY } = position;
    const { x: lastX, y: lastY, step: lastStep } = previous;
    const { frames } = list.images;
    const { left, top, right, bottom } = pose.bounds;
    const { step } = pose;
    const rest = 1 - pose.alpha;
    const styled = pose.styledIn(word);
    for (let bits = single[word] & pose.wantedIn(word); bits !== 0; bits &= bits - 1) {
      const id = (word << 5) | lowestBit(bits);
      const frame = spriteFrames.idOf(id);
      if (frame === NO_FRAME) continue;
      const own = frames[frame];
      const wide = width[id] || (height[id] === 0 ? own.width : (height[id] * own.width) / own.height);
      const high = height[id] || (width[id] === 0 ? own.height : (width[id] * own.height) / own.width);
      const reach = wide * (Math.abs(anchorX[id] - 0.5) + 0.5) + high * (Math.abs(anchorY[id] - 0.5) + 0.5);

      let item;
      if (styled & (1 << id)) {
        pose.find(id);
        pose.reach = reach;
        if (!pose.isVisible()) continue;
        item = list.sprite(frame);
        pose.write(id, item);
      } else {
        // What `pose` does, for a sprite that has only a position.
        const back = lastStep[id] === step ? rest : 0;
        const x = nowX[id] - (nowX[id] - lastX[id]) * back;
        const y = nowY[id] - (nowY[id] - lastY[id]) * back;
        if (x + reach < left || x - reach > right || y + reach < top || y - reach > bottom) continue;
        item = list.sprite(frame);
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
    pose.alpha = alpha;
    pose.begin();
    spriteFrames.begin();
    sprites.refresh();
    for (let word = 0; word < sprites.wordCount; word++) single[word] = sprites.words[word];
    for (let i = 0; i < list.runs.length; i++) list.runs[i].count = 0;
    if (hasSimd && list.showsWorld && list.imagesPerRun > 0 && sprites.count >= SMALLEST_RUN) {
      runs ??= new SpriteRuns(world, pose, spriteFrames);
      runs.draw(single, sprites.wordCount, drawSingles);
    }
    for (let word = 0; word < sprites.wordCount; word++) if (single[word] !== 0) drawSingles(word);
  };
});
