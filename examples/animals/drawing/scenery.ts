import { defineSystem } from 'able-ecs';
import { Time } from '../components.ts';
import { HEIGHT, SEA_LEVEL, SHORE, WIDTH } from '../habitat.ts';
import { TIME_PERIOD } from '../rhythms.ts';
import { createGround, createHills, gradient, MARGIN, type Patch } from './landscape.ts';

// Each stands with the middle of its lower edge at x, y. `sway` is in radians, and `drift` in crossings per time period.
function prop(image: string, x: number, y: number, scale: number, sway = 0, drift = 0) {
  return { image, x, y, scale, sway, drift };
}

const SKY_PROPS = [
  prop('sun', 1090, 300, 1.1),
  prop('cloud', 250, 130, 0.9, 0, 3),
  prop('cloud', 720, 215, 0.6, 0, 2),
  prop('cloud', 1210, 290, 0.8, 0, 3),
  prop('cloud', 560, 400, 0.42, 0, 1),
  prop('cloud', -150, 250, 0.55, 0, 2),
  prop('boat', 1010, 494, 0.62, 0.05),
];

const GROUND_PROPS = [
  prop('buried', 240, 970, 1),
  prop('lighthouse', 170, 418, 0.88),
  prop('tree', 52, 418, 0.8, 0.012),
  prop('tree', -70, 424, 0.62, 0.012),
  prop('flowers', 40, 468, 0.6, 0.05),
  prop('flowers', 150, 440, 0.5, 0.05),
  prop('flowers', 262, 472, 0.55, 0.05),
  prop('kelp', 668, 926, 0.62, 0.07),
  prop('kelp', 730, 958, 0.9, 0.06),
  prop('coral', 900, 958, 0.85),
  prop('starfish', 1020, 978, 0.8),
  prop('coral', 1130, 956, 0.55),
  prop('kelp', 1205, 960, 0.7, 0.07),
  prop('kelp', 1262, 960, 1.1, 0.05),
  prop('starfish', 520, 770, 0.6),
];

const SKY = [
  [-MARGIN, 0x4aa3ec],
  [-100, 0x4aa3ec],
  [300, 0xaee0fa],
  [SEA_LEVEL + 10, 0xfdf3dc],
] as const;
const SEA = [
  [SEA_LEVEL + 6, 0x3fc1dc],
  [680, 0x2492c9],
  [HEIGHT, 0x175a9c],
] as const;
const WAVE_POINTS = 180;
const BUBBLES = 14;

/** Fits the habitat into the view, and draws all that is not an animal. */
export const drawScenery = defineSystem('drawScenery', (world) => {
  const list = world.drawList;
  const { view } = list;
  const time = world.resource(Time);
  const sky = gradient(SKY);
  const sea = gradient(SEA);
  const hills = createHills();
  const ground = createGround();
  const wave = new Float32Array(WAVE_POINTS * 2);

  function drawProps(props: typeof SKY_PROPS): void {
    for (let i = 0; i < props.length; i++) {
      const { image, x, y, scale, sway, drift } = props[i];
      const item = list.sprite(image);
      const crossing = Math.max(WIDTH, view.width / view.zoom) + 400;
      const start = (WIDTH - crossing) / 2;
      list.x[item] = drift === 0 ? x : start + ((x - start + (time.now / TIME_PERIOD) * drift * crossing) % crossing);
      list.y[item] = y;
      list.anchorY[item] = 1;
      list.scaleX[item] = list.scaleY[item] = scale;
      list.rotation[item] = sway * Math.sin(time.now * 1.1 + x);
    }
  }

  /** A broad line covers the sea's straight edge with the curve of `surfaceAt`, and a thin one is its foam. */
  function drawSurface(): void {
    const spacing = (WIDTH / 2 + view.width / view.zoom / 2 - SHORE + 60) / (WAVE_POINTS - 1);
    for (let i = 0; i < WAVE_POINTS; i++) {
      wave[i * 2] = SHORE - 40 + i * spacing;
      wave[i * 2 + 1] = SEA_LEVEL + 4 * Math.sin(wave[i * 2] * 0.022 + time.now * 1.5);
    }
    const water = list.polyline(wave, 0, 7);
    list.strokeWidth[water] = 14;
    list.color[water] = SEA[0][1];
    const foam = list.polyline(wave);
    list.strokeWidth[foam] = 4;
    list.color[foam] = 0xf2fdff;
  }

  function drawBubbles(): void {
    for (let i = 0; i < BUBBLES; i++) {
      const risen = ((time.now / TIME_PERIOD) * (50 + (i % 5) * 6) + i * 0.382) % 1;
      const item = list.ellipse();
      list.x[item] = (i % 2 === 0 ? 890 : 1150) + (i % 3) * 12 + 9 * Math.sin(risen * 14 + i);
      list.y[item] = 900 - risen * (890 - SEA_LEVEL);
      list.width[item] = list.height[item] = 5 + (i % 3) * 2 + risen * 7;
      list.fillAlpha[item] = 0.25;
      list.strokeWidth[item] = 1.5;
      list.strokeColor[item] = 0xffffff;
      list.alpha[item] = 0.6 * Math.min(1, risen * 8, (1 - risen) * 8);
    }
  }

  function drawLand(landscape: Patch[]): void {
    for (let i = 0; i < landscape.length; i++) {
      const item = list.polygon(landscape[i].points);
      list.color[item] = landscape[i].color;
    }
  }

  view.lookAt(WIDTH / 2, HEIGHT / 2);
  list.background = SEA[2][1];
  return () => {
    view.zoom = Math.min(view.width / WIDTH, view.height / HEIGHT);
    list.mesh(sky);
    drawProps(SKY_PROPS);
    drawLand(hills);
    list.mesh(sea);
    drawSurface();
    drawLand(ground);
    drawBubbles();
    drawProps(GROUND_PROPS);
  };
});
