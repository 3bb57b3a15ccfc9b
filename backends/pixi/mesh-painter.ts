import {
  Buffer,
  BufferUsage,
  Geometry,
  GlProgram,
  Shader,
  type State,
  UniformGroup,
  type WebGLRenderer,
} from 'pixi.js';
import { checkMesh } from '../../src/draw/check-mesh.ts';
import { flashedColor } from '../../src/draw/flash.ts';
import type { TriangleMesh } from '../../src/draw/items.ts';
import type { Stage } from './stage.ts';

const VERTEX = `#version 300 es
in vec2 aPosition;
in vec4 aColor;
uniform vec4 uAxes;
uniform vec2 uOrigin;
uniform vec4 uTint;
out vec4 vColor;
void main() {
  vColor = vec4(aColor.bgr * uTint.rgb, 1.0) * uTint.a;
  gl_Position = vec4(uAxes.xy * aPosition.x + uAxes.zw * aPosition.y + uOrigin, 0.0, 1.0);
}`;

const FRAGMENT = `#version 300 es
in vec4 vColor;
out vec4 finalColor;
void main() { finalColor = vColor; }`;

/** A mesh that goes undrawn for longer than this gives up its buffers. */
const IDLE_FRAMES = 3;

interface Uploaded extends TriangleMesh {
  geometry: Geometry;
  idleFrames: number;
}

function upload(mesh: TriangleMesh): Uploaded {
  const { positions, colors, indices, version, colorVersion } = mesh;
  const usage = BufferUsage.VERTEX | BufferUsage.COPY_DST;
  const geometry = new Geometry({
    attributes: {
      aPosition: { buffer: new Buffer({ data: positions, usage }), format: 'float32x2' },
      aColor: { buffer: new Buffer({ data: colors, usage }), format: 'unorm8x4' },
    },
    indexBuffer: indices,
  });
  return { positions, colors, indices, version, colorVersion, geometry, idleFrames: 0 };
}

/** Draws meshes, and keeps them on the GPU while they are in use. */
export class MeshPainter {
  private readonly uploaded = new Map<TriangleMesh, Uploaded>();
  private readonly axes = new Float32Array(4);
  private readonly origin = new Float32Array(2);
  private readonly tint = new Float32Array(4);
  private shader?: Shader;
  private readonly renderer: WebGLRenderer;

  constructor(renderer: WebGLRenderer) {
    this.renderer = renderer;
  }

  /** Comes before any drawing, so that a bad mesh throws while the old picture still stands. */
  prepare(mesh: TriangleMesh): void {
    let known = this.uploaded.get(mesh);
    if (known?.positions !== mesh.positions || known.colors !== mesh.colors || known.indices !== mesh.indices) {
      checkMesh(mesh);
      known?.geometry.destroy(true);
      this.uploaded.set(mesh, (known = upload(mesh)));
    } else if (known.version !== mesh.version) {
      checkMesh(mesh);
      for (const buffer of known.geometry.buffers) buffer.update();
    } else if (known.colorVersion !== mesh.colorVersion) {
      known.geometry.getBuffer('aColor').update();
    }
    known.version = mesh.version;
    known.colorVersion = mesh.colorVersion;
    known.idleFrames = 0;
  }

  paint({ list, placement, target }: Stage, item: number, state: State): void {
    const { a, b, c, d, e, f } = placement.ofItem(list, item);
    const { geometry, indices } = this.uploaded.get(list.meshes[list.source[item]])!;
    if (indices.length === 0) return;
    const { axes, origin, tint, renderer } = this;
    const color = flashedColor(list, item);
    const perPixelX = 2 / (target ?? renderer.canvas).width;
    const perPixelY = target ? 2 / target.height : -2 / renderer.canvas.height;
    axes[0] = a * perPixelX;
    axes[1] = b * perPixelY;
    axes[2] = c * perPixelX;
    axes[3] = d * perPixelY;
    origin[0] = e * perPixelX - 1;
    origin[1] = f * perPixelY - Math.sign(perPixelY);
    for (let channel = 0; channel < 3; channel++) tint[channel] = ((color >> (16 - channel * 8)) & 255) / 255;
    tint[3] = Math.min(1, list.alpha[item]);
    renderer.encoder.draw({ geometry, shader: (this.shader ??= this.createShader()), state });
  }

  endFrame(): void {
    if (this.uploaded.size > 0) this.uploaded.forEach(this.releaseIfIdle);
  }

  destroy(): void {
    for (const { geometry } of this.uploaded.values()) geometry.destroy(true);
    this.uploaded.clear();
    this.shader?.destroy();
  }

  private readonly releaseIfIdle = (known: Uploaded, mesh: TriangleMesh): void => {
    if (known.idleFrames++ < IDLE_FRAMES) return;
    known.geometry.destroy(true);
    this.uploaded.delete(mesh);
  };

  private createShader(): Shader {
    const uniforms = new UniformGroup({
      uAxes: { value: this.axes, type: 'vec4<f32>' },
      uOrigin: { value: this.origin, type: 'vec2<f32>' },
      uTint: { value: this.tint, type: 'vec4<f32>' },
    });
    const glProgram = GlProgram.from({ name: 'able-mesh', vertex: VERTEX, fragment: FRAGMENT });
    return new Shader({ glProgram, resources: { uniforms } });
  }
}
