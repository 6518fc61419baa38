import { rayCast, readVisibility } from 'ecs-flare';
import { createRecordingDevice } from 'ecs-flare/testing';
import * as twgl from 'twgl.js';
import { applyProgram, createProgram } from '../shaders/program.js';
import { type Contender, createContext } from './contender.js';
import { createBenchWorld } from './ours.js';
import { type BenchScene, HEIGHT, spriteTexture, WIDTH } from './scenes.js';

const VERTEX = `in vec4 position; flat out float brightness;
void main() { gl_Position = vec4(position.xy, 0, 1); gl_PointSize = position.z; brightness = position.w; }`;
const FRAGMENT = `uniform sampler2D sprite; flat in float brightness; out vec4 color;
void main() { color = textureLod(sprite, gl_PointCoord, 0.0) * brightness; }`;

/** x, y, size and brightness of each sprite that shows in a scene's first frame. */
function findSprites(scene: BenchScene): number[] {
  const device = createRecordingDevice({ width: WIDTH, height: HEIGHT });
  const { flares, view, lights, frame } = createBenchWorld(scene, device, rayCast());
  frame(0, true);
  return device.drawn[0].flatMap(({ light, x, y, width, color }) => {
    const visibility = readVisibility(flares, lights[light], view)?.value;
    return visibility ? [(x / WIDTH) * 2 - 1, (y / HEIGHT) * 2 - 1, width, color[1] * visibility] : [];
  });
}

/** The least that any system must do: one draw of the visible sprites, as points from a buffer that never changes. */
export function createFillAlone(scene: BenchScene): Contender {
  const { gl } = createContext();
  const program = createProgram(gl, VERTEX, FRAGMENT);
  const points = twgl.createBufferInfoFromArrays(gl, { position: { numComponents: 4, data: findSprites(scene) } });
  applyProgram(gl, program, { sprite: twgl.createTexture(gl, { src: spriteTexture(), minMag: gl.LINEAR }) });
  twgl.setBuffersAndAttributes(gl, program, points);
  gl.clearColor(0.1, 0.1, 0.1, 1);
  gl.enable(gl.BLEND);
  gl.blendFunc(gl.ONE, gl.ONE);
  return {
    gpu: gl,
    frame(_, withFlares): void {
      gl.clear(gl.COLOR_BUFFER_BIT);
      if (withFlares) twgl.drawBufferInfo(gl, points, gl.POINTS);
    },
  };
}
