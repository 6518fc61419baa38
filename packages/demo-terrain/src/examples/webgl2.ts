import { createFlareRenderer } from '@ecs-flare/renderer';
import { addEntity, createWorld } from 'bitecs';
import * as flare from 'ecs-flare';
import { sun } from 'ecs-flare/presets';
import { mat4 } from 'gl-matrix';

const gl = document.querySelector('canvas')?.getContext('webgl2') as WebGL2RenderingContext;
const world = createWorld();
const flares = flare.createFlares(world, { device: createFlareRenderer(gl) });
const view = flare.createView(flares);

const light = addEntity(world);
flare.addLightSource(flares, light, { toLight: [-0.3, 0.2, -1], angularDiameterDeg: 2 });
flare.addFlareEmitter(flares, light, { flare: sun });

const post = addEntity(world);
const positions = [-0.3, -9, 0, 0.3, -9, 0, 0.3, 9, 0, -0.3, 9, 0];
flare.addOccluder(flares, post, { mesh: flare.createMesh(flares, { positions, indices: [0, 1, 2, 0, 2, 3] }) });

let last = 0;
function frame(now: number): void {
  const { drawingBufferWidth: width, drawingBufferHeight: height } = gl;
  const projection = mat4.perspective(mat4.create(), 0.9, width / height, 0.1, 100);
  const x = -3 + 1.5 * Math.cos(now / 1500);
  flare.setPosition(flares, post, [x, 0, -10]);

  // Your scene goes here. This one is two clears: the sky, and the post.
  const toPixels = (projection[0] * width) / 20;
  gl.viewport(0, 0, width, height);
  gl.clearBufferfv(gl.COLOR, 0, [0.1, 0.17, 0.32, 1]);
  gl.enable(gl.SCISSOR_TEST);
  gl.scissor(width / 2 + (x - 0.3) * toPixels, 0, 0.6 * toPixels, height);
  gl.clearBufferfv(gl.COLOR, 0, [0.03, 0.03, 0.04, 1]);
  gl.disable(gl.SCISSOR_TEST);

  flare.setCamera(view, mat4.create(), projection);
  flare.renderFlares(flares, view, (now - last) / 1000);
  last = now;
  requestAnimationFrame(frame);
}
requestAnimationFrame(frame);
