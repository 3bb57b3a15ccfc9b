import { DrawList, gridFrames, type Assets } from 'able-ecs';
import { encodePng } from '../../../backends/svg/png.ts';

export const [RED, GREEN, BLUE, YELLOW, MAGENTA, GREY] = [0xff0000, 0x00ff00, 0x0000ff, 0xffff00, 0xff00ff, 0x202830];

export function png(width: number, height: number, colorAt: (x: number, y: number) => number) {
  const rows: number[] = [];
  for (let y = 0; y < height; y++) {
    rows.push(0);
    for (let x = 0; x < width; x++) rows.push(colorAt(x, y) >> 16, colorAt(x, y) >> 8, colorAt(x, y), 255);
  }
  return { width, height, bytes: encodePng(Uint8Array.from(rows), width, height) };
}

/** Red and green above, blue and yellow below. */
const quarters = png(32, 16, (x, y) => [RED, GREEN, BLUE, YELLOW][(x >> 4) + (y >> 3) * 2]);
const disc =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 10 10"><circle cx="5" cy="5" r="5" fill="#f80"/></svg>';
export const SOLIDS = Array.from({ length: 20 }, (_, i) => 0x0c0000 * i + 0x40ff - i * 12);

export const assets: Assets = {
  images: {
    quarters: {
      ...quarters,
      frames: [
        ...gridFrames({ width: 16, height: 8, columns: 2, rows: 2 }),
        { name: 'turned', x: 0, y: 0, width: 16, height: 32, rotated: true },
        { name: 'trimmed', x: 0, y: 0, width: 16, height: 8, trim: { x: 16, y: 0, width: 32, height: 16 } },
      ],
    },
    keyed: { ...png(16, 16, (x) => (x < 8 ? MAGENTA : 0xfe00ff)), transparentColor: MAGENTA },
    disc: { width: 40, height: 40, bytes: new TextEncoder().encode(disc) },
    ...Object.fromEntries(SOLIDS.map((color, i) => [`solid${i}`, png(4, 4, () => color)])),
  },
};

const STAR = Array.from({ length: 10 }, (_, i) => {
  const radius = i % 2 ? 20 : 50;
  return [Math.sin((i * Math.PI) / 5) * radius, -Math.cos((i * Math.PI) / 5) * radius];
}).flat();

export function createMesh() {
  return {
    positions: Float32Array.of(0, 0, 120, 0, 0, 120),
    colors: Uint32Array.of(RED, GREEN, BLUE),
    indices: Uint32Array.of(0, 1, 2),
    colorVersion: 0,
  };
}

function sprites(list: DrawList) {
  const size = { width: 40, height: 40 };
  const frame = (name: string | number) => list.images.frame('quarters', name);
  list.sprite('quarters', 30, 30, size);
  list.sprite('quarters', 80, 30, { ...size, flipX: true });
  list.sprite('quarters', 130, 30, { ...size, flipY: true });
  list.sprite('quarters', 180, 30, { ...size, flipDiagonal: true });
  list.sprite('quarters', 230, 30, { ...size, flipDiagonal: true, flipX: true });
  list.sprite('quarters', 300, 10, { ...size, anchorX: 0, anchorY: 0, rotation: Math.PI / 2 });
  list.sprite(frame('turned'), 330, 30, size);
  list.sprite(frame('trimmed'), 380, 30, size);
  list.sprite(frame('trimmed'), 430, 30, { ...size, flipX: true });
  list.sprite('quarters', 480, 30, { ...size, color: 0x80ff00 });
  list.sprite('keyed', 530, 30, size);
  list.sprite(frame(3), 580, 30, size);
  list.sprite('disc', 40, 90, { alpha: 0.5 });
  SOLIDS.forEach((_, i) => list.sprite(`solid${i}`, 100 + i * 25, 90, { scaleX: 5, scaleY: 5 }));
}

function everything(list: DrawList) {
  sprites(list);
  list.rectangle(60, 160, 80, 50, { color: RED, radius: 14, strokeWidth: 4, strokeColor: 0xffffff });
  list.rectangle(160, 160, 80, 50, { fillAlpha: 0, strokeWidth: 6, strokeColor: YELLOW, rotation: 0.3 });
  list.circle(260, 160, 30, { color: BLUE, layer: 1 });
  list.circle(285, 160, 30, { color: GREEN });
  list.ellipse(390, 160, 120, 40, { color: 0x3399ff, strokeWidth: 8, strokeColor: 0xffffff, rotation: -0.4 });
  list.line(470, 130, 580, 190, { color: YELLOW, strokeWidth: 9 });
  list.line(470, 190, 580, 170, { strokeWidth: 0.5 });
  list.polygon(STAR, 70, 270, { color: YELLOW });
  list.polygon(STAR, 180, 270, { color: RED, strokeWidth: 8, strokeColor: 0xffffff, alpha: 0.5, scaleX: -1.2 });
  list.polyline([0, 0, 40, 0, 40, 40, 90, 10], 250, 240, { strokeWidth: 12, alpha: 0.5 });
  list.mesh(createMesh(), 370, 210);
  list.text('Left\naligned <b>&', 20, 340, { anchorX: 0, anchorY: 0, size: 20 });
  list.text('Outlined', 260, 360, { size: 40, bold: true, color: YELLOW, strokeWidth: 6, strokeColor: RED });
  list.text('right,  small\nmonospace', 590, 360, { anchorX: 1, size: 12, font: 'monospace', color: GREEN });
  list.text('Turned', 520, 280, { size: 28, italic: true, font: 'serif', rotation: -0.6 });
  list.rectangle(590, 395, 20, 10, { screen: true, color: MAGENTA });
}

export const pictures: Record<string, (list: DrawList) => void> = {
  everything,
  camera(list) {
    everything(list);
    Object.assign(list.view, { zoom: 2.3, rotation: 0.4 });
    list.view.lookAt(220, 270);
  },
  hugeText(list) {
    list.text('Sharp', 0, 0, { size: 10 });
    list.view.zoom = 90;
    list.view.lookAt(0, 0);
  },
  letterbox(list) {
    Object.assign(list.view, { logicalWidth: 64, logicalHeight: 64 });
    Object.assign(list, { pixelArt: true, letterboxColor: MAGENTA });
    list.rectangle(0, 60, 1000, 8);
    list.sprite('quarters', 32, 32);
  },
  badNumbers(list) {
    list.rectangle(NaN, 10, 50, 50);
    list.circle(50, 50, NaN);
    list.circle(50, 50, 20, { scaleX: 0 });
    list.sprite('quarters', Infinity, 0);
    list.polygon([0, 0, NaN, 5, 90, 90], 0, 0, { strokeWidth: 2 });
    list.polygon([]);
    list.text('gone', 50, 50, { size: NaN });
    list.text('gone', 50, 50, { scaleY: 0 });
    list.text('gone', 50, 50, { alpha: -1 });
  },
};

export function createList(picture?: string) {
  const list = new DrawList();
  list.background = GREY;
  list.addAssets(assets);
  if (picture) pictures[picture](list);
  return list;
}
