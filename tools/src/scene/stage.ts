import type { DepthEncoding } from 'ecs-flare';
import { vec3 } from 'gl-matrix';
import * as twgl from 'twgl.js';
import { cameraMatrices } from './populate.js';
import type { Scene, SceneLight, SceneMesh } from './scene.js';
import { lookOf, SKY } from './stage-paint.js';
import { LIGHT_SHADERS, OCCLUDER_SHADERS } from './stage-shaders.js';

/** Plays the game's part: it draws a scene into a target with a depth texture, with the eye at the origin. */
export class Stage {
  readonly view: number[];
  readonly projection: number[];
  readonly framebuffer: WebGLFramebuffer;
  readonly depthTexture: WebGLTexture;
  readonly #gl: WebGL2RenderingContext;
  readonly #scene: Scene;
  readonly #encoding: DepthEncoding;
  readonly #programs: twgl.ProgramInfo[];
  readonly #meshes: Map<string, { buffers: twgl.BufferInfo; alpha: WebGLTexture; cutoff: number }>;

  constructor(gl: WebGL2RenderingContext, scene: Scene, encoding: DepthEncoding = 'standard') {
    this.#gl = gl;
    this.#scene = scene;
    this.#encoding = encoding;
    ({ view: this.view, projection: this.projection } = cameraMatrices(scene));
    if (encoding === 'reversed') for (const i of [10, 14]) this.projection[i] *= -1;
    this.#programs = [OCCLUDER_SHADERS, LIGHT_SHADERS].map((shaders) => twgl.createProgramInfo(gl, shaders));
    this.#meshes = new Map(Object.entries(scene.meshes).map(([name, mesh]) => [name, this.#upload(mesh)]));
    const depth = { internalFormat: gl.DEPTH_COMPONENT24, minMag: gl.NEAREST };
    const target = twgl.createFramebufferInfo(gl, [{ internalFormat: gl.RGBA8 }, depth], ...scene.viewport);
    this.framebuffer = target.framebuffer;
    this.depthTexture = target.attachments[1];
  }

  #upload({ positions, indices, uvs, alpha }: SceneMesh): {
    buffers: twgl.BufferInfo;
    alpha: WebGLTexture;
    cutoff: number;
  } {
    const gl = this.#gl;
    const { width = 1, height = 1, data = [255], cutoff = 0 } = alpha ?? {};
    const texels = { width, height, src: new Uint8Array(data), internalFormat: gl.R8, unpackAlignment: 1 };
    return {
      buffers: twgl.createBufferInfoFromArrays(gl, {
        position: new Float32Array(positions),
        texcoord: new Float32Array(uvs ?? new Array((positions.length / 3) * 2).fill(0)),
        indices: new Uint32Array(indices),
      }),
      alpha: twgl.createTexture(gl, { ...texels, minMag: gl.NEAREST }),
      cutoff,
    };
  }

  #use(index: number): twgl.ProgramInfo {
    const info = this.#programs[index];
    const logFar = this.#encoding === 'logarithmic' ? Math.log2(1 + this.#scene.camera.far) : 0;
    this.#gl.useProgram(info.program);
    twgl.setUniforms(info, { projection: this.projection, logFar, skyDepth: this.#encoding === 'reversed' ? 0 : 1 });
    return info;
  }

  #drawOccluders(translucent: boolean): void {
    const info = this.#use(0);
    for (const occluder of this.#scene.occluders) {
      const { opacity = 1 } = occluder;
      const mesh = this.#meshes.get(occluder.mesh);
      if (!mesh?.buffers.numElements || opacity < 1 !== translucent) continue;
      twgl.setBuffersAndAttributes(this.#gl, info, mesh.buffers);
      twgl.setUniforms(info, {
        ...lookOf(this.#scene, this.view, occluder),
        alpha: mesh.alpha,
        cutoff: mesh.cutoff,
      });
      twgl.drawBufferInfo(this.#gl, mesh.buffers);
    }
  }

  #drawLight(info: twgl.ProgramInfo, light: SceneLight): void {
    const gl = this.#gl;
    const { camera, viewport } = this.#scene;
    const way = light.type === 'point' ? vec3.subtract([], light.position, camera.position) : light.toLight;
    const range = light.type === 'point' ? vec3.length(way) : 0;
    const sine = light.type === 'point' ? light.radius / range : Math.sin((light.angularDiameterDeg * Math.PI) / 360);
    const toward = vec3.transformMat4([], vec3.normalize([], way), this.view);
    // The cube around the sphere, projected, bounds it.
    const [[left, right], [bottom, top]] = [0, 1].map((axis) =>
      [-1, 1].map((side) => {
        const slopes = [-sine, sine].map((dz) => (toward[axis] + side * sine) / (-toward[2] + dz));
        const slope = -toward[2] > sine ? side * Math.max(side * slopes[0], side * slopes[1]) : side * Infinity;
        const ndc = Math.max(-1, Math.min(1, slope * this.projection[axis * 5]));
        return Math.round(((ndc + 1) * viewport[axis]) / 2) + side * 2;
      }),
    );
    gl.scissor(left, bottom, right - left, top - bottom);
    twgl.setUniforms(info, { toward, sine, range });
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  }

  /** Draws the scene, and leaves its target bound. Counting by colour needs the lights drawn too. */
  draw(withLights: boolean, target: WebGLFramebuffer | null = this.framebuffer): void {
    const gl = this.#gl;
    const reversed = this.#encoding === 'reversed';
    gl.bindFramebuffer(gl.FRAMEBUFFER, target);
    gl.viewport(0, 0, ...this.#scene.viewport);
    gl.depthMask(true);
    gl.clearBufferfv(gl.COLOR, 0, SKY);
    gl.clearBufferfv(gl.DEPTH, 0, [reversed ? 0 : 1]);
    gl.enable(gl.DEPTH_TEST);
    gl.depthFunc(reversed ? gl.GEQUAL : gl.LEQUAL);
    gl.disable(gl.BLEND);
    this.#drawOccluders(false);
    gl.depthMask(false);
    gl.enable(gl.SCISSOR_TEST);
    const info = this.#use(1);
    if (withLights) for (const light of this.#scene.lights) this.#drawLight(info, light);
    gl.disable(gl.SCISSOR_TEST);
    gl.enable(gl.BLEND);
    gl.blendFuncSeparate(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA, gl.ZERO, gl.ONE);
    this.#drawOccluders(true);
  }
}
