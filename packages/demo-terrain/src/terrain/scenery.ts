import { vec4 } from 'gl-matrix';
import * as twgl from 'twgl.js';
import type { FlyCamera } from '../app/fly-camera.js';
import { createByteTexture, createModel } from '../app/model.js';
import displayGlsl from '../shaders/display.glsl';
import noiseGlsl from '../shaders/noise.glsl';
import { applyProgram, createProgram } from '../shaders/program.js';
import screenVertex from '../shaders/screen.vert.glsl';
import airGlsl from './air.glsl';
import cloudsGlsl from './clouds.glsl';
import type { Daylight } from './daylight.js';
import { type Forest, TREE } from './forest.js';
import groundFragment from './ground.frag.glsl';
import groundVertex from './ground.vert.glsl';
import lakeFragment from './lake.frag.glsl';
import lakeVertex from './lake.vert.glsl';
import { type Chunk, heightAt, toMetres, WARP, WARP_SCALE } from './land.js';
import lightMapFragment from './light-map.frag.glsl';
import { tilingNoise } from './noise.js';
import skyFragment from './sky.frag.glsl';
import treeFragment from './tree.frag.glsl';
import treeVertex from './tree.vert.glsl';

const MAP_SIZE = 768;

const LAND = `${airGlsl}
const float WARP = ${WARP.toFixed(3)}, WARP_SCALE = ${WARP_SCALE.toFixed(3)};
vec2 toGrid(vec2 metres) { return asinh(metres / WARP_SCALE) / WARP; }
`;

/** Draws the landscape. */
export interface Scenery {
  /** Lights the land anew. Call it when the sun has moved. */
  relight(daylight: Daylight): void;
  draw(camera: FlyCamera, ...uniforms: object[]): void;
}

/** Whether a chunk may be in the picture, by its corners at the lowest and the highest that land can be. */
function isInView({ positions }: Chunk, { position, viewProjection }: FlyCamera): boolean {
  let outside = 7;
  for (let corner = 0; corner < 8; corner++) {
    const x = positions[corner & 1 ? positions.length - 3 : 0] - position[0];
    const z = positions[corner & 2 ? positions.length - 1 : 2] - position[2];
    const [across, , , w] = vec4.transformMat4([], [x, (corner & 4 ? 900 : -50) - position[1], z, 1], viewProjection);
    outside &= +(across < -w) | (+(across > w) << 1) | (+(w < 0) << 2);
  }
  return !outside;
}

/** Puts the land, its lake, its trees and the sky on the GPU. */
export function createScenery(gl: WebGL2RenderingContext, chunks: Chunk[], forest: Forest, seed: number): Scenery {
  const ground = createProgram(gl, LAND + groundVertex, displayGlsl + groundFragment);
  const lake = createProgram(gl, LAND + lakeVertex, LAND + displayGlsl + lakeFragment);
  const tree = createProgram(gl, LAND + treeVertex, displayGlsl + treeFragment);
  const sky = createProgram(gl, screenVertex, airGlsl + cloudsGlsl + displayGlsl + skyFragment);
  const lighting = createProgram(gl, screenVertex, LAND + noiseGlsl + lightMapFragment);

  const texelToMetres = (texel: number): number => toMetres(((texel + 0.5) / MAP_SIZE) * 2 - 1);
  const heights = new Float32Array(MAP_SIZE ** 2).map((_, i) =>
    heightAt(texelToMetres(i % MAP_SIZE), texelToMetres(Math.floor(i / MAP_SIZE)), seed),
  );
  const clamped = { minMag: gl.LINEAR, wrap: gl.CLAMP_TO_EDGE };
  const lightMap = twgl.createFramebufferInfo(gl, [{ internalFormat: gl.RGBA8, ...clamped }], MAP_SIZE, MAP_SIZE);
  const internalFormat = gl.getExtension('OES_texture_float_linear') ? gl.R32F : gl.R16F;
  const textures = {
    heights: twgl.createTexture(gl, { src: heights, width: MAP_SIZE, internalFormat, type: gl.FLOAT, ...clamped }),
    grain: createByteTexture(
      gl,
      tilingNoise(256, 16, seed, (value) => value),
    ),
    needles: twgl.createTexture(gl, { src: forest.picture, wrap: gl.CLAMP_TO_EDGE, min: gl.LINEAR_MIPMAP_NEAREST }),
    lightMap: lightMap.attachments[0],
  };
  const land = chunks.map((chunk) => ({ chunk, model: createModel(gl, ground, chunk) }));
  const trees = createModel(gl, tree, TREE, { placing: forest.placing, extent: forest.extent });
  const edge = toMetres(1);
  const water = createModel(gl, lake, {
    positions: [-edge, 0, -edge, edge, 0, -edge, -edge, 0, edge, edge, 0, edge],
    indices: [0, 2, 1, 1, 2, 3],
  });

  return {
    relight(daylight): void {
      twgl.bindFramebufferInfo(gl, lightMap);
      applyProgram(gl, lighting, daylight, { heights: textures.heights });
      gl.drawArrays(gl.TRIANGLES, 0, 3);
    },
    // Near things first and the sky last, so that the depth test spares most pixels a second shading.
    draw(camera, ...uniforms): void {
      const { position: eye, viewProjection, toRay } = camera;
      const all = [...uniforms, textures, { eye, viewProjection, toRay }];
      const distance = ({ positions }: Chunk): number => Math.hypot(positions[0] - eye[0], positions[2] - eye[2]);
      gl.enable(gl.CULL_FACE);
      applyProgram(gl, ground, ...all);
      const seen = land.filter(({ chunk }) => isInView(chunk, camera));
      for (const { model } of seen.sort((a, b) => distance(a.chunk) - distance(b.chunk))) model.draw();
      gl.disable(gl.CULL_FACE);
      applyProgram(gl, tree, ...all);
      trees.draw();
      applyProgram(gl, lake, ...all);
      water.draw();
      applyProgram(gl, sky, ...all);
      gl.drawArrays(gl.TRIANGLES, 0, 3);
    },
  };
}
