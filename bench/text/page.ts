// Runs in the browser. Each contender shows the same changing numbers in the same bitmap font.
import { Caption, createWorld, letteringPlugin, Numeral, Position } from 'able-ecs';
import { createPixiBackend } from 'able-ecs/pixi';
import { BitmapFont, BitmapText, Cache, Container, Texture, WebGLRenderer } from 'pixi.js';
import { digitFont, NUMBERS, placeOf, valueOf } from './numbers.ts';

const WIDTH = 800;
const HEIGHT = 600;
const WARM_UP_FRAMES = 200;
const FRAMES = 20;

interface Contender {
  context: WebGL2RenderingContext;
  /** Changes every number, and draws. */
  frame(frame: number): void;
}

function createPage(): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width: digitFont.width, height: digitFont.height });
  const context = canvas.getContext('2d')!;
  context.fillStyle = '#fa0';
  context.fillRect(0, 0, canvas.width, canvas.height);
  return canvas;
}

async function withCaptions(areNumerals: boolean): Promise<Contender> {
  const assets = { images: { digits: { ...digitFont, url: createPage().toDataURL() } } };
  const backend = await createPixiBackend();
  backend.resize(WIDTH, HEIGHT);
  await backend.load(assets);
  const world = createWorld({ capacity: NUMBERS });
  letteringPlugin(world);
  world.drawList.addAssets(assets);
  const caption = Caption({ font: 'digits', size: digitFont.fontSize, anchorX: 0, anchorY: 0 });
  const ids = Array.from({ length: NUMBERS }, (_, i) =>
    world.id(world.spawn(caption, Position(placeOf(i)), ...(areNumerals ? [Numeral] : []))),
  );
  const { value } = world.store(Numeral);
  const { text } = world.store(Caption);
  return {
    context: backend.element.getContext('webgl2')!,
    frame(frame) {
      if (areNumerals) for (let i = 0; i < NUMBERS; i++) value[ids[i]] = valueOf(i, frame);
      else for (let i = 0; i < NUMBERS; i++) text[ids[i]] = String(valueOf(i, frame));
      backend.render(world.draw(0.5));
    },
  };
}

async function withBitmapText(): Promise<Contender> {
  const renderer = new WebGLRenderer();
  await renderer.init({ width: WIDTH, height: HEIGHT });
  const { fontSize, lineHeight, frames } = digitFont;
  const chars = frames.map(({ code, advance, ...box }) => {
    const letter = String.fromCodePoint(code);
    return [
      letter,
      { ...box, id: code, letter, page: 0, xOffset: 0, yOffset: 0, xAdvance: advance, kerning: {} },
    ] as const;
  });
  const pages = [{ id: 0, file: '' }];
  const data = {
    fontFamily: 'digits',
    fontSize,
    lineHeight,
    baseLineOffset: 0,
    pages,
    chars: Object.fromEntries(chars),
  };
  Cache.set('digits-bitmap', new BitmapFont({ data, textures: [Texture.from(createPage())] }));
  const stage = new Container();
  const labels = Array.from({ length: NUMBERS }, (_, i) =>
    stage.addChild(new BitmapText({ ...placeOf(i), style: { fontFamily: 'digits', fontSize } })),
  );
  return {
    context: renderer.gl,
    frame(frame) {
      for (let i = 0; i < NUMBERS; i++) labels[i].text = valueOf(i, frame);
      renderer.render(stage);
    },
  };
}

const WAYS = { numerals: () => withCaptions(true), strings: () => withCaptions(false), pixi: withBitmapText };

export type Way = keyof typeof WAYS;

/** The milliseconds of JavaScript in the fastest of some frames. */
export async function measure(way: Way): Promise<number> {
  const contender = await WAYS[way]();
  const { context } = contender;
  const pixels = new Uint8Array(WIDTH * 8 * 4);
  // A software rasteriser has no time for so many frames, so these end short of the draw call.
  context.drawElements = () => {};
  for (let frame = 0; frame < WARM_UP_FRAMES; frame++) contender.frame(frame);
  Reflect.deleteProperty(context, 'drawElements');

  let best = Infinity;
  for (let frame = WARM_UP_FRAMES; frame < WARM_UP_FRAMES + FRAMES; frame++) {
    const start = performance.now();
    contender.frame(frame);
    best = Math.min(best, performance.now() - start);
    // Waits for the rasteriser outside the timed part, and proves that it had something to do.
    context.readPixels(0, HEIGHT / 2, WIDTH, 8, context.RGBA, context.UNSIGNED_BYTE, pixels);
    if (!pixels.includes(0xaa)) throw new Error(`Nothing was drawn with ${way}.`);
  }
  return best;
}
