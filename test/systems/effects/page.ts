// Runs in the browser.
import {
  BackendObject,
  Blend,
  Camera,
  createSvgBackend,
  defineScene,
  effectsPlugin,
  Filtered,
  filterUniforms,
  Hud,
  Layer,
  LayerRange,
  Opacity,
  Position,
  Viewport,
  type Backend,
} from 'able-ecs';
import { startGame, type PageGame } from 'able-ecs/dom';
import { createPixiBackend, pixiDoor } from 'able-ecs/pixi';
import { ColorOverlayFilter } from 'pixi-filters/color-overlay';
import { BlurFilter, ColorMatrixFilter, defaultFilterVert, Filter, Graphics } from 'pixi.js';
import {
  assets,
  BLUE,
  box,
  channels,
  createScene,
  GREEN,
  GROUND,
  HEIGHT,
  PAINT,
  RED,
  SCENES,
  WIDTH,
  type Probe,
} from './scenes.ts';

const fragment = `in vec2 vTextureCoord; out vec4 finalColor; uniform sampler2D uTexture; uniform float uShare;
void main() { finalColor = texture(uTexture, vTextureCoord); finalColor.rgb *= uShare; }`;
const dim = Filter.from({
  gl: { vertex: defaultFilterVert, fragment },
  resources: { own: { uShare: { value: 1, type: 'f32' } } },
});
const negative = new ColorMatrixFilter();
negative.negative(false);
const door = pixiDoor({
  filters: { dim, negative, overlay: new ColorOverlayFilter(), blur: [new BlurFilter({ strength: 2 })] },
  objects: { flag: new Graphics().rect(0, 0, 20, 20).fill(PAINT) },
});
const inverse = (color: number) => color ^ 0xffffff;
const half = (color: number) => channels((value) => value / 2, color);

const PIXI_SCENES: typeof SCENES = {
  filters(world) {
    world.spawn(Camera, Viewport({ width: 0.5 }));
    world.spawn(Camera, Viewport({ x: 0.5, y: 0.25, width: 0.5, height: 0.75 }), Filtered({ filter: 'negative' }));
    world.spawn(Filtered({ filter: 'dim' }), LayerRange({ from: 1, to: 1 }));
    filterUniforms(world, 'dim').uShare = 0.5;
    [RED, GREEN, BLUE].forEach((color, index) => world.spawn(...box(index * 10, -20, color), Layer({ index })));
    world.spawn(...box(200, 110, RED), Hud);
    const row: Probe[] = [
      [-4, 0, RED],
      [6, 0, half(GREEN)],
      [16, 0, BLUE],
      [0, 30, GROUND],
    ];
    return [
      ...row.flatMap(([x, y, color]): Probe[] => [
        [60 + x, 40 + y, color],
        [180 + x, 55 + y, inverse(color)],
      ]),
      [180, 20, GROUND],
      [200, 110, RED],
    ];
  },
  screenFilter(world) {
    world.spawn(Filtered({ filter: 'negative' }));
    world.spawn(Filtered({ filter: 'blur' }), LayerRange({ from: 1 }));
    world.spawn(...box(20, 20, RED), Hud);
    world.spawn(...box(120, 60, GREEN, 40), Layer({ index: 1 }));
    return [
      [20, 20, inverse(RED)],
      [20, 100, inverse(GROUND)],
      [120, 60, inverse(GREEN)],
    ];
  },
  libraryFilter(world) {
    world.spawn(Filtered({ filter: 'overlay' }), LayerRange({ hud: true }));
    filterUniforms(world, 'overlay').color = BLUE;
    world.spawn(...box(20, 20, RED), Hud);
    world.spawn(...box(60, 20, RED));
    return [
      [20, 20, BLUE],
      [60, 20, RED],
      [100, 20, GROUND],
    ];
  },
  objects(world) {
    const flag = BackendObject({ name: 'flag' });
    world.spawn(...box(20, 20, RED));
    world.spawn(Position({ x: 20, y: 20 }), flag, Layer({ index: 1 }));
    world.spawn(...box(40, 40, GREEN), Layer({ index: 2 }));
    world.spawn(Position({ x: 60, y: 20 }), flag, Opacity({ alpha: 0.5 }));
    world.spawn(Position({ x: 100, y: 20 }), flag, Blend({ mode: 'multiply' }));
    world.spawn(Camera, Position({ x: WIDTH / 2, y: HEIGHT / 2 }));
    world.spawn(
      Camera({ zoom: 4 }),
      Position({ x: 20, y: 20 }),
      Viewport({ x: 0.75, y: 0.25, width: 0.25, height: 0.5 }),
    );
    return [
      [15, 15, RED],
      [25, 25, PAINT],
      [35, 35, GREEN],
      [70, 30, channels((a, b) => (a + b) / 2, GROUND, PAINT)],
      [110, 30, channels((a, b) => a * b, GROUND, PAINT)],
      [205, 55, RED],
      [215, 65, PAINT],
      [215, 95, GROUND],
    ];
  },
};
const ALL = { ...SCENES, ...PIXI_SCENES };

let backend: Backend;
let game: PageGame;
let world;
const contextOf = () => (backend.element as HTMLCanvasElement).getContext('webgl2')!;

export async function start(kind: string) {
  backend = kind === 'pixi' ? await createPixiBackend({ door }) : createSvgBackend();
  document.body.append(backend.element!);
  // Wider than the screen, so that there are bars.
  backend.resize(WIDTH + 40, HEIGHT, devicePixelRatio);
  await backend.load(assets);
  return Object.keys(kind === 'pixi' ? ALL : SCENES);
}

export function show(name: string, frames: number) {
  world?.destroy();
  const scene = createScene(ALL[name]);
  world = scene.world;
  for (let frame = 0; frame < frames; frame++) backend.render(world.draw());
  return { probes: scene.probes, error: backend.element instanceof HTMLCanvasElement ? contextOf().getError() : 0 };
}

export async function loseAndRestore() {
  const extension = contextOf().getExtension('WEBGL_lose_context')!;
  const event = (name: string) => new Promise((resolve) => backend.element!.addEventListener(name, resolve));
  extension.loseContext();
  await event('webglcontextlost');
  await new Promise((resolve) => setTimeout(resolve));
  extension.restoreContext();
  await event('webglcontextrestored');
}

/** Goes through every scene at changing sizes, and gives the number of WebGL's objects after each round. */
export function churn(rounds: number) {
  const methods = contextOf() as unknown as Record<string, (...args: unknown[]) => unknown>;
  const held = new Set();
  for (const thing of ['Texture', 'Framebuffer', 'Renderbuffer', 'Buffer', 'VertexArray', 'Program']) {
    const [create, remove] = ['create', 'delete'].map((verb) => methods[verb + thing].bind(methods));
    methods[`create${thing}`] = () => {
      const made = create();
      held.add(made);
      return made;
    };
    methods[`delete${thing}`] = (made) => {
      held.delete(made);
      remove(made);
    };
  }
  methods.drawElements = methods.clear = () => {};
  return Array.from({ length: rounds }, (_, round) => {
    backend.resize(WIDTH + 40 - round, HEIGHT);
    for (const name in ALL) show(name, 2);
    show('clips', 6);
    return held.size;
  });
}

/** Runs a split screen as a game. */
export async function play() {
  const scene = defineScene('split', (split) => {
    effectsPlugin(split);
    split.spawn(Viewport({ width: 0.5 }));
    split.spawn(Camera({ zoom: 2 }), Position({ x: 5000 }), Viewport({ x: 0.5, width: 0.5 }));
  });
  game = await startGame(scene, { backend: createSvgBackend });
}

export function pointer() {
  const { world: played, backend: shown } = game;
  shown!.render(played.draw());
  game.step();
  const { x, y } = played.input.pointer(0);
  return [x, y];
}

export function misname() {
  return [Filtered({ filter: 'bloom' }), BackendObject({ name: 'rig' }), Filtered({ filter: 'dim' })].map((part) => {
    const wrong = createScene(() => []).world;
    wrong.spawn(part);
    filterUniforms(wrong, 'dim').uShear = 1;
    try {
      return backend.render(wrong.draw());
    } catch (error) {
      return (error as Error).message;
    }
  });
}
