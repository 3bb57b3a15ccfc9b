import { type RenderSurface, State, type WebGLRenderer } from 'pixi.js';
import { AbleError, show } from '../../src/checks/errors.ts';
import type { Passes } from '../../src/draw/passes.ts';
import type { Batches } from './batches.ts';
import type { PixiDoor } from './door.ts';
import { MeshPainter } from './mesh-painter.ts';
import { QuadPainter } from './quad-painter.ts';
import { type Box, KEEP_TARGET, type Stage, TRANSPARENT } from './stage.ts';

// WebGL's numbers.
const [ZERO, ONE, ONE_MINUS_COLOR, ALPHA, ONE_MINUS_ALPHA, TARGET_COLOR] = [0, 1, 0x301, 0x302, 0x303, 0x306];

/** What premultiplied source and target are multiplied by, in colour and then in alpha. */
const BLEND_FACTORS = [
  [ONE, ONE_MINUS_ALPHA, ONE, ONE_MINUS_ALPHA], // normal
  [ONE, ONE, ONE, ONE], // add
  [TARGET_COLOR, ONE_MINUS_ALPHA, ZERO, ONE], // multiply
  [ONE, ONE_MINUS_COLOR, ONE, ONE_MINUS_ALPHA], // screen
  [ZERO, ALPHA, ZERO, ALPHA], // keep
  [ZERO, ONE_MINUS_ALPHA, ZERO, ONE_MINUS_ALPHA], // erase
];

/** Draws a frame's batches. There is no scene graph, so `renderer.render` would only add its own cost. */
export class FramePainter {
  /** Draws a stage's filter or object. */
  door?: ReturnType<PixiDoor['open']>;
  private passes: Passes | null = null;
  private readonly quads: QuadPainter;
  private readonly meshes: MeshPainter;
  private readonly state = State.for2d();
  private readonly binding;
  private blend = 0;
  private isCut = false;
  private readonly renderer: WebGLRenderer;
  private readonly batches: Batches;

  constructor(renderer: WebGLRenderer, batches: Batches) {
    this.renderer = renderer;
    this.batches = batches;
    this.quads = new QuadPainter(renderer, batches);
    this.meshes = new MeshPainter(renderer);
    const clearColor: [number, number, number, number] = [0, 0, 0, 1];
    this.binding = { target: renderer.view.renderTarget as RenderSurface, clear: true, clearColor };
  }

  paint(passes: Passes | null): void {
    const { batches, meshes, state } = this;
    this.passes = passes;
    for (let i = 0; i < batches.count; i++) {
      const { meshItem, stage } = batches.all[i];
      if (meshItem >= 0) meshes.prepare(stage.list.meshes[stage.list.source[meshItem]]);
    }
    batches.quads.upload();
    batches.details.upload();
    try {
      for (let i = 0, start = 0; i < batches.count; i++) {
        const batch = batches.all[i];
        const { stage } = batch;
        if (i === 0 || stage !== batches.all[i - 1].stage) this.enter(stage);
        this.cut(batch.box, stage);
        this.blendBy(batch.blend);
        this.quads.paint(batch, start, state);
        if (batch.meshItem >= 0) meshes.paint(stage, batch.meshItem, state);
        start = batch.end;
      }
    } finally {
      this.reset();
    }
    meshes.endFrame();
  }

  destroy(): void {
    this.quads.destroy();
    this.meshes.destroy();
  }

  private enter(stage: Stage): void {
    const { renderer, binding } = this;
    const { clear, target } = stage;
    for (let channel = 0; channel < 3; channel++) {
      binding.clearColor[channel] = clear < 0 ? 0 : ((clear >> (16 - channel * 8)) & 255) / 255;
    }
    binding.clearColor[3] = clear === TRANSPARENT ? 0 : 1;
    binding.clear = clear !== KEEP_TARGET;
    binding.target = target ?? renderer.view.renderTarget;
    // WebGL refuses to draw into a texture that a shader could read.
    if (target) renderer.texture.unbind(target);
    this.cut(stage.box, stage);
    renderer.renderTarget.bind(binding);
    this.quads.enter(stage);
    if (stage.name === '') return;
    this.reset();
    if (!this.door) {
      const remedy = 'Give createPixiBackend a door: pixiDoor({ filters, objects }).';
      throw new AbleError('UNKNOWN_NAME', `Cannot find the filter or object ${show(stage.name)}. ${remedy}`);
    }
    this.door(stage, this.passes?.uniforms.get(stage.name));
  }

  private cut({ left, top, right, bottom }: Box, { target }: Stage): void {
    const { gl, canvas } = this.renderer;
    const { width, height } = target ?? canvas;
    const isCut = right - left < width || bottom - top < height;
    if (isCut !== this.isCut) gl[isCut ? 'enable' : 'disable'](gl.SCISSOR_TEST);
    if (isCut) gl.scissor(left, target ? top : height - bottom, right - left, bottom - top);
    this.isCut = isCut;
  }

  /** pixi believes that it blends normally throughout, and so leaves these factors alone. */
  private blendBy(blend: number): void {
    if (blend === this.blend) return;
    const factors = BLEND_FACTORS[(this.blend = blend)];
    this.renderer.state.set(this.state);
    this.renderer.gl.blendFuncSeparate(factors[0], factors[1], factors[2], factors[3]);
  }

  /** Leaves WebGL as pixi believes it to be. */
  private reset(): void {
    const { gl } = this.renderer;
    this.blendBy(0);
    if (this.isCut) gl.disable(gl.SCISSOR_TEST);
    this.isCut = false;
  }
}
