import { visibilityGlsl } from '@ecs-flare/renderer';
import * as twgl from 'twgl.js';
import { applyProgram, createProgram } from '../shaders/program.js';
import screenVertex from '../shaders/screen.vert.glsl';

// Maughan's exposure effect: the scene darkens as the sun comes out, in the frame that measured it.
const PRESENT = `${visibilityGlsl}
uniform sampler2D scene, visibilities;
uniform int sun;
uniform float darkening;
out vec4 color;
void main() {
  vec3 shown = texelFetch(scene, ivec2(gl_FragCoord), 0).rgb;
  float glare = flareVisibility(visibilities, sun).y * darkening;
  color = vec4(shown * (1.0 - glare * (1.0 - shown * shown)), 1);
}`;

/** Where a scene is drawn: a colour and a depth texture, behind a multisampled target when the GPU can afford one. */
export class SceneTarget {
  readonly #gl: WebGL2RenderingContext;
  readonly #present: twgl.ProgramInfo;
  readonly #layouts: twgl.AttachmentOptions[][];
  /** The resolved target, then any multisampled one. */
  readonly #targets: twgl.FramebufferInfo[];

  constructor(gl: WebGL2RenderingContext, samples: number) {
    this.#gl = gl;
    this.#present = createProgram(gl, screenVertex, PRESENT);
    this.#layouts = [
      [gl.RGBA8, gl.DEPTH_COMPONENT24].map((internalFormat) => ({ internalFormat, minMag: gl.NEAREST })),
    ];
    if (samples) this.#layouts.push([gl.RGBA8, gl.DEPTH_COMPONENT24].map((format) => ({ format, samples })));
    this.#targets = this.#layouts.map((layout) => twgl.createFramebufferInfo(gl, layout, 1, 1));
  }

  get depthTexture(): WebGLTexture {
    return this.#targets[0].attachments[1];
  }

  /** Binds the target at the canvas's size, with its depth cleared and the depth test on. */
  begin(): void {
    const gl = this.#gl;
    const { drawingBufferWidth: width, drawingBufferHeight: height } = gl;
    for (const [i, target] of this.#targets.entries()) {
      if (target.width !== width || target.height !== height)
        twgl.resizeFramebufferInfo(gl, target, this.#layouts[i], width, height);
    }
    twgl.bindFramebufferInfo(gl, this.#targets.at(-1));
    gl.enable(gl.DEPTH_TEST);
    gl.depthFunc(gl.LEQUAL);
    gl.clear(gl.DEPTH_BUFFER_BIT);
  }

  /** Leaves the finished picture bound, with its depth, for the methods that read the frame. */
  resolve(): void {
    const gl = this.#gl;
    const [{ framebuffer, width, height }, multisampled] = this.#targets;
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, framebuffer);
    gl.disable(gl.DEPTH_TEST);
    const both = gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT;
    if (multisampled) gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, both, gl.NEAREST);
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  }

  /** Copies the picture to the canvas, darkened by the sun's visibility. */
  present(visibilities: WebGLTexture | null, sun: number, darkening: number): void {
    const gl = this.#gl;
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    applyProgram(gl, this.#present, { scene: this.#targets[0].attachments[0], visibilities, sun, darkening });
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  }
}
