import { addEntity } from 'bitecs';
import {
  addOccluder,
  createAlphaMask,
  createMesh,
  type Flares,
  getSunCamera,
  type SunCamera,
  setOccluder,
} from 'ecs-flare';
import { createByteTexture, createModel } from '../app/model.js';
import { applyProgram, createProgram } from '../shaders/program.js';
import cloudsGlsl from './clouds.glsl';
import { smoothstep, tilingNoise } from './noise.js';

const HEIGHT = 1900;
const REPEAT = 26000;
const WIND = 90;
/** Metres of drift at the start, so that the first cloud reaches the opening sun within half a minute. */
const HEAD_START = 7000;
const SIZE = 512;

const VERTEX = `
uniform mat4 viewProjection;
uniform vec3 eye;
uniform vec4 cloudLayer;
in vec3 position;
out vec2 place;
void main() {
  place = position.xz;
  gl_Position = viewProjection * vec4(position + vec3(0, cloudLayer.x, 0) - eye, 1);
}`;
const FRAGMENT = `${cloudsGlsl}
in vec2 place;
out vec4 color;
void main() {
  color = vec4(1.0 - cloudAt(place));
}`;

/** A drifting layer of cloud. */
export interface CloudLayer {
  /** The uniforms of `clouds.glsl`. */
  uniforms: { clouds: WebGLTexture; cloudLayer: number[] };
  update(seconds: number, opacity: number): void;
}

/** The game draws this occluder into the sun map itself, with the sky's own shader code. The mesh is for ray casting. */
export function createCloudLayer(gl: WebGL2RenderingContext, flares: Flares, seed: number): CloudLayer {
  const data = tilingNoise(SIZE, 8, seed, (value) => smoothstep(0.52, 0.74, value));
  const uniforms = { clouds: createByteTexture(gl, data), cloudLayer: [HEIGHT, REPEAT, 0, 1] };
  const corners = [0, 1, 2, 3].map((corner) => [corner & 1 ? 3 : -3, corner & 2 ? 3 : -3]);
  const sheet = { positions: corners.flatMap(([u, v]) => [u * REPEAT, 0, v * REPEAT]), indices: [0, 1, 2, 2, 1, 3] };
  const program = createProgram(gl, VERTEX, FRAGMENT);
  const model = createModel(gl, program, sheet);
  const entity = addEntity(flares.world);
  let camera: SunCamera | undefined;
  addOccluder(flares, entity, {
    mesh: createMesh(flares, { ...sheet, uvs: corners.flat() }),
    alphaMask: createAlphaMask(flares, { width: SIZE, height: SIZE, data, smooth: true }),
    alphaMode: 'blend',
    draw(light, view): void {
      camera = getSunCamera(flares, light, view, camera) as SunCamera;
      applyProgram(gl, program, uniforms, { viewProjection: camera.relativeViewProjection, eye: camera.position });
      model.draw();
    },
  });
  return {
    uniforms,
    update(seconds, opacity): void {
      const drift = (HEAD_START + seconds * WIND) % REPEAT;
      uniforms.cloudLayer = [HEIGHT, REPEAT, drift, opacity];
      setOccluder(flares, entity, { position: [drift, HEIGHT, 0], opacity });
    },
  };
}
