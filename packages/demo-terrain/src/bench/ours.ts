import { createFlareRenderer, type FlareRendererOptions, setImage } from '@ecs-flare/renderer';
import { addEntity, createWorld, type EntityId } from 'bitecs';
import {
  addFlareEmitter,
  addLightSource,
  addOccluder,
  createFlare,
  createFlares,
  createMesh,
  createView,
  type Flare,
  type FlareDevice,
  type Flares,
  type FlareView,
  type OcclusionMethod,
  renderFlares,
  setCamera,
  setPosition,
} from 'ecs-flare';
import { mat4 } from 'gl-matrix';
import * as twgl from 'twgl.js';
import { applyProgram, createProgram } from '../shaders/program.js';
import { type Contender, createContext } from './contender.js';
import {
  type BenchScene,
  FAR,
  FOV_Y,
  HEIGHT,
  lampPosition,
  NEAR,
  SPRITE_PLACES,
  type SpriteLook,
  spriteTexture,
  WIDTH,
} from './scenes.js';

/** The peers' flare in our format. The image is the one named `sprite`. */
export const benchFlare = ({ spritePixels, brightness }: SpriteLook): Flare =>
  createFlare({
    version: 1,
    edgeFade: 0,
    elements: SPRITE_PLACES.map((position) => ({
      kind: 'image',
      image: 'sprite',
      colorSpace: 'linear',
      colorManaged: false,
      blend: 'add',
      resolution: 'reduced',
      position,
      size: [spritePixels, spritePixels],
      sizeUnit: 'pixels',
      intensity: brightness,
    })),
  });

function createScenery(gl: WebGL2RenderingContext, scene: BenchScene, viewProjection: mat4): () => void {
  const program = createProgram(
    gl,
    'uniform mat4 matrix; in vec4 position; void main() { gl_Position = matrix * position; }',
    'out vec4 color; void main() { color = vec4(0.2, 0.2, 0.2, 1); }',
  );
  const buffers = scene.meshes.map(({ positions, indices }) =>
    twgl.createBufferInfoFromArrays(gl, { position: positions, indices }),
  );
  const matrices = scene.objects.map(({ matrix }) => mat4.multiply(mat4.create(), viewProjection, matrix));
  gl.clearColor(0, 0, 0, 1);
  return () => {
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    gl.enable(gl.DEPTH_TEST);
    applyProgram(gl, program);
    scene.objects.forEach(({ mesh }, i) => {
      if (mesh !== scene.objects[i - 1]?.mesh) twgl.setBuffersAndAttributes(gl, program, buffers[mesh]);
      program.uniformSetters.matrix(matrices[i]);
      twgl.drawBufferInfo(gl, buffers[mesh]);
    });
  };
}

/** A world with a scene's occluders and lamps. */
export interface BenchWorld {
  flares: Flares;
  view: FlareView;
  lights: EntityId[];
  viewProjection: mat4;
  /** Moves the lamps to a frame's places, and then measures and draws the flares if it is to. */
  frame(number: number, withFlares: boolean): void;
}

/** Makes that world on a device. */
export function createBenchWorld(
  scene: BenchScene,
  device: FlareDevice,
  method?: OcclusionMethod,
  flare = benchFlare(scene),
): BenchWorld {
  const flares = createFlares(createWorld(), { device, method });
  const meshes = scene.meshes.map((mesh) => createMesh(flares, mesh));
  for (const { mesh, matrix } of scene.objects)
    addOccluder(flares, addEntity(flares.world), { mesh: meshes[mesh], matrix });
  const lights = scene.lamps.map(({ radius }) => {
    const light = addEntity(flares.world);
    addLightSource(flares, light, { radius });
    addFlareEmitter(flares, light, { flare });
    return light;
  });
  const view = createView(flares);
  const viewMatrix = mat4.fromTranslation(
    mat4.create(),
    scene.eye.map((n) => -n),
  );
  const projection = mat4.perspective(mat4.create(), FOV_Y, WIDTH / HEIGHT, NEAR, FAR);

  const position = [0, 0, 0];

  function frame(number: number, withFlares: boolean): void {
    for (let i = 0; i < lights.length; i++)
      setPosition(flares, lights[i], lampPosition(position, scene.lamps[i], i, number));
    if (!withFlares) return;
    setCamera(view, viewMatrix, projection);
    renderFlares(flares, view, 1 / 60);
  }
  return { flares, view, lights, frame, viewProjection: mat4.multiply([], projection, viewMatrix) };
}

/** ecs-flare on plain WebGL2, with default settings unless told otherwise. `flaresOnly` is a frame without the scene. */
export function createOurs(
  scene: BenchScene,
  { method, flare, ...options }: FlareRendererOptions & { method?: OcclusionMethod; flare?: Flare } = {},
): Contender & { gpu: WebGL2RenderingContext; flaresOnly(number: number): void } {
  const { gl } = createContext();
  const device = createFlareRenderer(gl, options);
  setImage(device, 'sprite', spriteTexture());
  const { frame, viewProjection } = createBenchWorld(scene, device, method, flare);
  const drawScenery = createScenery(gl, scene, viewProjection);
  return {
    gpu: gl,
    flaresOnly: (number) => frame(number, true),
    frame(number, withFlares): void {
      drawScenery();
      frame(number, withFlares);
    },
  };
}
