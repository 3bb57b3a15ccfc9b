import { Blend, Clip, Flash, Mask, SeenBy } from '../../components/effects.ts';
import { Hud } from '../../components/pictures.ts';
import { countBits, entitiesOf, hasBit, lowestBit, membersOf, perWorld, type SpriteRun } from '../../src/extend.ts';
import type { Pointer, World } from '../../src/index.ts';
import { cameraMeasurer } from '../pictures/camera-area.ts';
import { CameraArea, effectsOf, type Looks } from '../pictures/effects-slot.ts';
import type { Pose } from '../pictures/pose.ts';
import type { RunFrames } from '../pictures/run-frames.ts';
import { screenHeight, screenWidth } from '../pictures/screen-size.ts';
import { ClipBox } from './clip-box.ts';
import { ANY_CAMERA, Holders } from './holders.ts';
import { HIDDEN, MASK, OWN, PLACE_SHIFT } from './roles.ts';

/** Of sprites that differ in more than a run can show. */
const UNLIKE = -1;

/** Carries `Blend`, `Flash`, `Clip`, `Mask` and `SeenBy` from entities to their items. */
class EntityLooks implements Looks {
  /** By id: this pass's box of each `Clip`, and the place of the span of each `Mask`. */
  readonly boxes;
  readonly spans;
  private readonly flashes = new Map<SpriteRun, Int32Array>();
  private readonly area = new CameraArea();
  private readonly measure;
  private readonly world;
  private readonly list;
  private readonly effects;
  private readonly holders;
  private readonly clipBox;
  private readonly blend;
  private readonly flash;
  private readonly anchor;
  private readonly has;
  private readonly clips;
  private readonly owned;

  constructor(world: World) {
    this.boxes = new Int32Array(entitiesOf(world).rows);
    this.spans = new Int32Array(this.boxes.length);
    this.measure = cameraMeasurer(world, this.area);
    this.world = world;
    this.list = world.drawList;
    this.effects = effectsOf(world);
    this.holders = new Holders(world);
    this.clipBox = new ClipBox(world);
    this.blend = world.store(Blend);
    this.flash = world.store(Flash);
    this.anchor = world.store(Hud);
    this.clips = world.query(Clip);
    this.owned = world.query(SeenBy);
    this.has = {
      blend: membersOf(world, Blend).active,
      flash: membersOf(world, Flash).active,
      mask: membersOf(world, Mask).active,
    };
  }

  styledIn(word: number): number {
    const { blend, flash, mask } = this.has;
    return blend[word] | flash[word] | mask[word] | this.holders.seen[word] | this.holders.attached[word];
  }

  write(id: number, item: number): void {
    if (!(this.styledIn(id >> 5) & (1 << id))) return;
    const { list, has, holders } = this;
    if (hasBit(has.blend, id)) list.blend[item] = this.blend.mode[id];
    if (hasBit(has.flash, id)) {
      list.flash[item] = this.flash.amount[id];
      list.flashColor[item] = this.flash.color[id];
    }
    list.clip[item] = this.boxes[holders.clipOf(id)];
    const camera = holders.cameraOf(id);
    if (camera !== ANY_CAMERA)
      list.role[item] = camera !== 0 && camera === this.effects.cameras?.current ? OWN : HIDDEN;
    if (hasBit(has.mask, id)) list.role[item] |= MASK | (this.spans[id] << PLACE_SHIFT);
  }

  pin(pose: Pose): void {
    const { area, anchor, world } = this;
    // In a viewport's own pass, its screen is the viewport already.
    const camera = this.list.camera === 0 ? this.holders.cameraOf(pose.hud) : 0;
    if (camera <= 0) return;
    this.measure(camera);
    pose.x += area.x + anchor.anchorX[pose.hud] * (area.width - screenWidth(world));
    pose.y += area.y + anchor.anchorY[pose.hud] * (area.height - screenHeight(world));
  }

  hides(id: number, pointer: Pointer): boolean {
    const { clipBox: box, holders, area } = this;
    const camera = holders.cameraOf(id);
    area.x = pointer.screenX;
    area.y = pointer.screenY;
    if (camera !== ANY_CAMERA && (camera === 0 || camera !== this.effects.cameras?.at(area))) return true;
    if (holders.clipOf(id) === 0) return false;
    box.pose.screenWidth = screenWidth(this.world);
    box.pose.screenHeight = screenHeight(this.world);
    box.measure(holders.clipOf(id));
    const x = box.pose.hud === 0 ? pointer.x : pointer.screenX;
    const y = box.pose.hud === 0 ? pointer.y : pointer.screenY;
    return !(x >= box.left && x <= box.right && y >= box.top && y <= box.bottom);
  }

  narrowRun(members: Int32Array, wordCount: number): number {
    const isInherited = this.clips.count + this.owned.count > 0;
    let bestStart = 0;
    let bestEnd = 0;
    let bestCount = 0;
    let bestMode = 0;
    for (let word = 0, start = 0, count = 0, mode = UNLIKE; word < wordCount; word++) {
      if (members[word] === 0) continue;
      const own = this.modeIn(members, word, isInherited);
      if (own !== mode) {
        start = word;
        count = 0;
        mode = own;
      }
      count += countBits(members[word]);
      if (mode === UNLIKE || count <= bestCount) continue;
      bestStart = start;
      bestEnd = word + 1;
      bestCount = count;
      bestMode = mode;
    }
    members.fill(0, 0, bestStart).fill(0, bestEnd, wordCount);
    return bestMode;
  }

  flashRun(run: SpriteRun, frames: RunFrames, members: Int32Array, wordCount: number): void {
    const { amount, color } = this.flash;
    const shared = run.frameCount;
    for (let word = 0; word < wordCount; word++) {
      for (let bits = members[word] & this.has.flash[word]; bits !== 0; bits &= bits - 1) {
        const id = (word << 5) | lowestBit(bits);
        const place = amount[id] > 0 ? frames.setApart(run, id) : -1;
        if (place < 0) continue;
        if (place === shared) this.prepareFlashes(run, shared);
        run.flashes![place] = color[id] | ((Math.min(1, amount[id]) * 255 + 0.5) << 24);
      }
    }
    if (run.frameCount === shared) run.flashes = undefined;
  }

  /** The blend mode of the members in one word, or `UNLIKE`. */
  private modeIn(members: Int32Array, word: number, isInherited: boolean): number {
    const { has, holders } = this;
    if (members[word] & (has.mask[word] | holders.seen[word])) return UNLIKE;
    for (let bits = isInherited ? members[word] & holders.attached[word] : 0; bits !== 0; bits &= bits - 1) {
      const id = (word << 5) | lowestBit(bits);
      if (holders.clipOf(id) !== 0 || holders.cameraOf(id) !== ANY_CAMERA) return UNLIKE;
    }
    // One bit for each mode that occurs.
    let modes = members[word] & ~has.blend[word] ? 1 : 0;
    for (let bits = members[word] & has.blend[word]; bits !== 0; bits &= bits - 1) {
      modes |= 1 << this.blend.mode[(word << 5) | lowestBit(bits)];
    }
    return modes & (modes - 1) ? UNLIKE : lowestBit(modes);
  }

  private prepareFlashes(run: SpriteRun, shared: number): void {
    let flashes = this.flashes.get(run);
    if (!flashes) this.flashes.set(run, (flashes = new Int32Array(this.boxes.length * 2)));
    run.flashes = flashes.fill(0, 0, shared);
  }
}

export const looksOf = perWorld((world) => (effectsOf(world).looks = new EntityLooks(world)));
