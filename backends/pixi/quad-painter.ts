import { Geometry, GlProgram, Shader, type State, Texture, UniformGroup, type WebGLRenderer } from 'pixi.js';
import type { Batch, Batches } from './batches.ts';
import { SLOTS } from './quad-format.ts';
import { quadFragmentShader } from './quad-fragment-shader.ts';
import { quadVertexShader } from './quad-vertex-shader.ts';
import type { Stage } from './stage.ts';

const CORNERS = [0, 1, 2, 2, 1, 3];

function createGeometry(quads: number): Geometry {
  const indexBuffer = new Uint32Array(quads * 6);
  for (let i = 0; i < indexBuffer.length; i++) indexBuffer[i] = Math.floor(i / 6) * 4 + CORNERS[i % 6];
  return new Geometry({ attributes: {}, indexBuffer });
}

/** Draws batches of quads. Without a GPU every branch of a shader costs, so a batch gets one with only what it needs. */
export class QuadPainter {
  private readonly world = new Float32Array(4);
  private readonly origins = new Float32Array(4);
  private readonly surface = new Float32Array(4);
  private readonly shaders: (Shader | undefined)[] = [];
  /** Reused, since a frame with many passes makes many calls. */
  private call?: Parameters<WebGLRenderer['encoder']['draw']>[0];
  private capacity = 256;
  private geometry = createGeometry(this.capacity);
  private readonly renderer: WebGLRenderer;
  private readonly batches: Batches;

  constructor(renderer: WebGLRenderer, batches: Batches) {
    this.renderer = renderer;
    this.batches = batches;
  }

  enter({ list: { view, pixelArt }, placement: { world, screen }, target }: Stage): void {
    // The shader subtracts the camera's position first, which keeps precision far from the origin.
    this.world[0] = view.x;
    this.world[1] = view.y;
    this.world[2] = world.a;
    this.world[3] = world.c;
    this.origins[0] = world.a * this.world[0] + world.c * this.world[1] + world.e;
    this.origins[1] = world.b * this.world[0] + world.d * this.world[1] + world.f;
    this.origins[2] = screen.e;
    this.origins[3] = screen.f;
    this.surface[0] = 2 / (target ?? this.renderer.canvas).width;
    this.surface[1] = target ? -2 / target.height : 2 / this.renderer.canvas.height;
    this.surface[2] = screen.a;
    this.surface[3] = pixelArt ? 1 : 0;
  }

  paint(batch: Batch, start: number, state: State): void {
    const { run, hasShapes, hasFlashes, textureCount } = batch;
    const first = run ? 0 : start;
    const end = run ? run.count : batch.end;
    // pixi takes a size of 0 to mean everything.
    if (end === first) return;
    if (end > this.capacity) this.grow(end);
    const { renderer, geometry } = this;
    const slots = textureCount > 4 ? SLOTS : textureCount === 3 ? 4 : textureCount;
    const variant = (slots * 3 + (run ? 2 : Number(hasShapes))) * 2 + Number(hasFlashes);
    const shader = (this.shaders[variant] ??= this.createShader(slots, batch));
    for (let slot = 0; slot < Math.max(1, slots); slot++) {
      renderer.texture.bind(slot < textureCount ? batch.textures[slot] : Texture.EMPTY, slot);
    }
    renderer.texture.bind(run?.source ?? this.batches.quads.source, SLOTS);
    renderer.texture.bind(this.batches.details.source, SLOTS + 1);
    if (run) (shader.resources.uniforms as UniformGroup).uniforms.uFirstDetail = run.firstDetail;
    const call = (this.call ??= { geometry, shader, state });
    call.geometry = geometry;
    call.shader = shader;
    call.start = first * 6;
    call.size = (end - first) * 6;
    renderer.encoder.draw(call);
  }

  destroy(): void {
    this.geometry.destroy(true);
    for (const shader of this.shaders) shader?.destroy();
  }

  private grow(quads: number): void {
    this.capacity = Math.ceil(quads * 1.5);
    this.geometry.destroy(true);
    this.geometry = createGeometry(this.capacity);
  }

  private createShader(slots: number, { hasShapes, hasFlashes, run }: Batch): Shader {
    const isRun = run !== null;
    const switches = `#define SHAPES ${Number(hasShapes)}\n#define RUN ${Number(isRun)}\n#define FLASH ${Number(hasFlashes)}\n`;
    const header = `#version 300 es\nprecision highp float;\nprecision highp int;\n${switches}`;
    const glProgram = GlProgram.from({
      name: 'able-quads',
      vertex: header + quadVertexShader(),
      fragment: header + quadFragmentShader(slots),
      preferredFragmentPrecision: 'highp',
    });
    const units = Int32Array.from({ length: slots }, (_, slot) => slot);
    const uniforms = new UniformGroup({
      uWorld: { value: this.world, type: 'vec4<f32>' },
      uOrigins: { value: this.origins, type: 'vec4<f32>' },
      uSurface: { value: this.surface, type: 'vec4<f32>' },
      uQuads: { value: SLOTS, type: 'i32' },
      uDetails: { value: SLOTS + 1, type: 'i32' },
      ...(isRun && { uFirstDetail: { value: 0, type: 'i32' } }),
      // A single sampler reads unit 0 without being told.
      ...(slots > 1 && { uTextures: { value: units, type: 'i32', size: slots } }),
    });
    return new Shader({ glProgram, resources: { uniforms } });
  }
}
