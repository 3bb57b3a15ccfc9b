import { Rectangle } from '../../components/shapes.ts';
import { Slider, Toggle } from '../../components/widgets.ts';
import { defineSystem } from '../../src/index.ts';
import { Pose } from '../pictures/pose.ts';
import { INSET, KNOB } from './track.ts';

const GROOVE = 0x8890a8;
const GROOVE_ALPHA = 0.45;

/** A rounded bar on an entity's middle line. Not arguments, which would be boxed. */
class Bar {
  left = 0;
  right = 0;
  height = 0;
}

/** Draws each slider as a track with a knob, and each toggle as a switch. */
export const drawControls = defineSystem('able:drawControls', (world) => {
  const sliders = world.query(Slider);
  const toggles = world.query(Toggle);
  const slider = world.store(Slider);
  const toggle = world.store(Toggle);
  const { width, height } = world.store(Rectangle);
  const list = world.drawList;
  const pose = new Pose(world);
  const bar = new Bar();

  function paint(id: number, color: number): number {
    const item = list.rectangle();
    pose.write(id, item);
    list.width[item] = bar.right - bar.left + bar.height;
    list.height[item] = bar.height;
    list.radius[item] = bar.height / 2;
    list.anchorX[item] = (bar.height / 2 - bar.left) / list.width[item] || 0;
    list.color[item] = color;
    return item;
  }

  function drawSlider(id: number): void {
    const reach = Math.max(0, width[id] / 2 - INSET * height[id]);
    const share = (slider.value[id] - slider.min[id]) / (slider.max[id] - slider.min[id]) || 0;
    bar.left = -reach;
    bar.right = reach;
    bar.height = height[id] * 0.18;
    const groove = paint(id, GROOVE);
    list.fillAlpha[groove] = GROOVE_ALPHA;
    bar.right = (2 * Math.min(1, Math.max(0, share)) - 1) * reach;
    paint(id, slider.color[id]);
    bar.left = bar.right;
    bar.height = 2 * KNOB * height[id];
    paint(id, 0xffffff);
  }

  function drawToggle(id: number): void {
    bar.right = Math.max(0, width[id] / 2 - INSET * height[id]);
    bar.left = -bar.right;
    bar.height = 2.6 * KNOB * height[id];
    const groove = paint(id, toggle.on[id] ? toggle.color[id] : GROOVE);
    if (!toggle.on[id]) list.fillAlpha[groove] = GROOVE_ALPHA;
    bar.left = bar.right = toggle.on[id] ? bar.right : bar.left;
    bar.height = 2 * KNOB * height[id];
    paint(id, 0xffffff);
  }

  return (alpha) => {
    pose.alpha = alpha;
    pose.begin();
    for (let i = 0; i < sliders.count; i++) {
      pose.find(sliders.ids[i]);
      drawSlider(sliders.ids[i]);
    }
    for (let i = 0; i < toggles.count; i++) {
      pose.find(toggles.ids[i]);
      drawToggle(toggles.ids[i]);
    }
  };
});
