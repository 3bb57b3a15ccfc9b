// Runs in the browser. Each contender moves the same points and draws them as sprites.
import {
  Camera,
  createWorld,
  DrawList,
  effectsPlugin,
  motionPlugin,
  picturePlugin,
  Position,
  Rotation,
  Sprite,
  Velocity,
  Viewport,
} from 'able-ecs';
import { createPixiBackend } from 'able-ecs/pixi';
import {
  Container,
  Particle,
  ParticleContainer,
  Rectangle,
  Sprite as PixiSprite,
  Texture,
  WebGLRenderer,
} from 'pixi.js';

const WIDTH = 800;
const HEIGHT = 600;
const SPRITE_SIZE = 4;
const KINDS = 7;
const WARM_UP_FRAMES = 600;
const FRAMES = 20;

interface Contender {
  context: WebGL2RenderingContext;
  /** Moves the sprites, if it keeps their places itself. Like `move`, this is not timed. */
  step?(): void;
  /** Draws the sprites at these places. */
  frame(x: Float32Array, y: Float32Array): void;
}

function createDot(): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  canvas.width = canvas.height = SPRITE_SIZE;
  const context = canvas.getContext('2d')!;
  context.fillStyle = '#fa0';
  context.fillRect(0, 0, SPRITE_SIZE, SPRITE_SIZE);
  return canvas;
}

const startX = (i: number): number => (i * 0.618034 * WIDTH) % WIDTH;
const startY = (i: number, count: number): number => (i / count) * HEIGHT;

async function createBackend() {
  const dot = { url: createDot().toDataURL(), width: SPRITE_SIZE, height: SPRITE_SIZE };
  const frames = Array.from({ length: KINDS }, () => ({ x: 0, y: 0, width: SPRITE_SIZE, height: SPRITE_SIZE }));
  const assets = { images: { dot, sheet: { ...dot, frames } } };
  const backend = await createPixiBackend();
  backend.resize(WIDTH, HEIGHT);
  await backend.load(assets);
  return { assets, backend };
}

/** What a game does: entities, the picture plugin, and a frame between two steps. */
async function withWorld(count: number, variant?: 'varied' | 'portable' | 'split'): Promise<Contender> {
  const { assets, backend } = await createBackend();
  const world = createWorld({ capacity: count + 2, kernels: variant === 'portable' ? 'portable' : 'simd' });
  world.drawList.addAssets(assets);
  motionPlugin(world);
  picturePlugin(world);
  for (let i = 0; i < count; i++) {
    const place = Position({ x: startX(i), y: startY(i, count) });
    const entity = world.spawn(Sprite({ image: 'dot' }), place, Velocity({ x: 42, y: 18 }));
    if (variant !== 'varied') continue;
    world.set(entity, Sprite, { image: 'sheet', frame: i % KINDS, width: 3 + (i % 3), anchorY: 1, flipX: i % 2 > 0 });
    world.add(entity, Rotation({ angle: i }));
  }
  if (variant === 'split') {
    effectsPlugin(world);
    // Each half shows every sprite.
    const camera = [Camera({ zoom: 0.5 }), Position({ x: WIDTH / 2, y: HEIGHT / 2 })];
    for (const x of [0, 0.5]) world.spawn(...camera, Viewport({ x, width: 0.5 }));
  }
  const { x, y } = world.store(Position);
  return {
    context: backend.element.getContext('webgl2')!,
    step() {
      // All stay in view, so that none is culled.
      wrap(x, y);
      world.step(1 / 60);
    },
    frame: () => backend.render(world.draw(0.5)),
  };
}

async function withDrawList(count: number, atOnce: boolean): Promise<Contender> {
  const { assets, backend } = await createBackend();
  const list = new DrawList();
  list.addAssets(assets);
  const dot = list.images.frame('dot');

  function addAtOnce(x: Float32Array, y: Float32Array): void {
    const first = list.sprites(dot, count);
    const { x: toX, y: toY } = list;
    for (let i = 0; i < count; i++) {
      toX[first + i] = x[i];
      toY[first + i] = y[i];
    }
  }

  function addOneByOne(x: Float32Array, y: Float32Array): void {
    for (let i = 0; i < count; i++) {
      const item = list.sprite(dot);
      list.x[item] = x[i];
      list.y[item] = y[i];
    }
  }

  return {
    context: backend.element.getContext('webgl2')!,
    frame(x, y) {
      list.clear();
      (atOnce ? addAtOnce : addOneByOne)(x, y);
      backend.render(list);
    },
  };
}

async function createRenderer(): Promise<WebGLRenderer> {
  const renderer = new WebGLRenderer();
  await renderer.init({ width: WIDTH, height: HEIGHT });
  return renderer;
}

async function withSprites(count: number): Promise<Contender> {
  const renderer = await createRenderer();
  const texture = Texture.from(createDot());
  const stage = new Container();
  const sprites = Array.from({ length: count }, () => stage.addChild(new PixiSprite({ texture, anchor: 0.5 })));
  return {
    context: renderer.gl,
    frame(x, y) {
      for (let i = 0; i < count; i++) sprites[i].position.set(x[i], y[i]);
      renderer.render(stage);
    },
  };
}

/** In its fastest form only positions are read in each frame. With `areLooksLive` all is, as we do. */
async function withParticles(count: number, isVaried = false, areLooksLive = false): Promise<Contender> {
  const renderer = await createRenderer();
  const texture = Texture.from(createDot());
  const frames = Array.from(
    { length: KINDS },
    () => new Texture({ source: texture.source, frame: new Rectangle(0, 0, SPRITE_SIZE, SPRITE_SIZE) }),
  );
  const particles = Array.from({ length: count }, (_, i) => {
    if (!isVaried) return new Particle({ texture, anchorX: 0.5, anchorY: 0.5 });
    const scale = (3 + (i % 3)) / SPRITE_SIZE;
    const size = { scaleX: i % 2 > 0 ? -scale : scale, scaleY: scale };
    return new Particle({ texture: frames[i % KINDS], anchorX: 0.5, anchorY: 1, rotation: i, ...size });
  });
  const dynamicProperties = { vertex: areLooksLive, rotation: areLooksLive, uvs: areLooksLive, color: areLooksLive };
  const stage = new ParticleContainer({ texture, particles, dynamicProperties });
  stage.update();
  return {
    context: renderer.gl,
    frame(x, y) {
      for (let i = 0; i < count; i++) {
        particles[i].x = x[i];
        particles[i].y = y[i];
      }
      renderer.render(stage);
    },
  };
}

const WAYS = {
  world: (count: number) => withWorld(count),
  varied: (count: number) => withWorld(count, 'varied'),
  portable: (count: number) => withWorld(count, 'portable'),
  split: (count: number) => withWorld(count, 'split'),
  atOnce: (count: number) => withDrawList(count, true),
  oneByOne: (count: number) => withDrawList(count, false),
  sprites: withSprites,
  particles: (count: number) => withParticles(count),
  liveParticles: (count: number) => withParticles(count, true, true),
  variedParticles: (count: number) => withParticles(count, true),
};

export type Way = keyof typeof WAYS;

function wrap(x: Float32Array, y: Float32Array): void {
  for (let i = 0; i < x.length; i++) {
    x[i] %= WIDTH;
    y[i] %= HEIGHT;
  }
}

function move(x: Float32Array, y: Float32Array): void {
  for (let i = 0; i < x.length; i++) {
    x[i] = (x[i] + 0.7) % WIDTH;
    y[i] = (y[i] + 0.3) % HEIGHT;
  }
}

/** The milliseconds of JavaScript in the fastest of some frames. */
export async function measure(way: Way, count: number): Promise<number> {
  const contender = await WAYS[way](count);
  const { context } = contender;
  const x = new Float32Array(count).map((_, i) => startX(i));
  const y = new Float32Array(count).map((_, i) => startY(i, count));
  const step = (): void => (contender.step ? contender.step() : move(x, y));
  const pixels = new Uint8Array(WIDTH * 4);

  // The compiler needs more frames than a software rasteriser has time for, so these end short of the draw call.
  context.drawElements = () => {};
  for (let frame = 0; frame < WARM_UP_FRAMES; frame++) {
    step();
    contender.frame(x, y);
  }
  Reflect.deleteProperty(context, 'drawElements');

  let best = Infinity;
  for (let frame = 0; frame < FRAMES; frame++) {
    step();
    const start = performance.now();
    contender.frame(x, y);
    best = Math.min(best, performance.now() - start);
    // Waits for the rasteriser outside the timed part, and proves that it had something to do.
    context.readPixels(0, HEIGHT / 2, WIDTH, 1, context.RGBA, context.UNSIGNED_BYTE, pixels);
    if (!pixels.includes(0xaa)) throw new Error(`Nothing was drawn with ${way}.`);
  }
  return best;
}
