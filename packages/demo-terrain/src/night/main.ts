import { addEntity } from 'bitecs';
import { addFlareEmitter, addLightSource, addOccluder, configureFlares, createAlphaMask, createMesh } from 'ecs-flare';
import { streetlamp } from 'ecs-flare/presets';
import { FlyCamera } from '../app/fly-camera.js';
import { createModel } from '../app/model.js';
import { runDemo } from '../app/run.js';
import { BOX, crossedCards } from '../app/shapes.js';
import displayGlsl from '../shaders/display.glsl';
import noiseGlsl from '../shaders/noise.glsl';
import { applyProgram, createProgram } from '../shaders/program.js';
import screenVertex from '../shaders/screen.vert.glsl';
import blockFragment from './block.frag.glsl';
import blockVertex from './block.vert.glsl';
import groundFragment from './ground.frag.glsl';
import streetGlsl from './street.glsl';
import { type Block, planTown } from './town.js';
import { createTraffic } from './traffic.js';

const FENCE = { length: 8, height: 2.2, pickets: 20 };

/** One picket of a fence and its two rails, 8 texels by 32. */
const PICKET = Array.from({ length: 256 }, (_, i) => (i % 8 < 3 || [3, 4, 27, 28].includes(i >> 3) ? 255 : 0));

runDemo(({ gl, flares, gui }) => {
  const camera = new FlyCamera({ position: [-14.5, 2.6, -134], heading: 0.3, pitch: 0.06 }, 50);
  const town = planTown();
  const box = createMesh(flares, BOX);
  for (const { foot, size, kind } of town.blocks) {
    if (kind !== 2) addOccluder(flares, addEntity(flares.world), { mesh: box, position: foot, scale: size });
  }
  const fence = {
    mesh: createMesh(flares, crossedCards(1, FENCE.pickets)),
    alphaMask: createAlphaMask(flares, { width: 8, height: 32, data: PICKET }),
    scale: [FENCE.length, FENCE.height, 1],
    rotation: [0, -Math.SQRT1_2, 0, Math.SQRT1_2],
  };
  for (const position of town.fences) addOccluder(flares, addEntity(flares.world), { ...fence, position });
  const lamps = town.lamps.map((position) => {
    const lamp = addEntity(flares.world);
    addLightSource(flares, lamp, { position, radius: 0.27, range: 1100 });
    addFlareEmitter(flares, lamp, { flare: streetlamp });
    return lamp;
  });
  const traffic = createTraffic(flares, box);

  const panels = town.fences.map((foot): Block => ({ foot, size: [0.001, FENCE.height, FENCE.length], kind: 4 }));
  const blocks = [...traffic.blocks, ...town.blocks, ...panels];
  const placing = new Float32Array(blocks.flatMap(({ foot, kind }) => [...foot, kind]));
  const shared = noiseGlsl + displayGlsl + streetGlsl;
  const ground = createProgram(gl, screenVertex, shared + groundFragment);
  const walls = createProgram(gl, blockVertex, shared + blockFragment);
  const model = createModel(gl, walls, BOX, {
    placing,
    extent: new Float32Array(blocks.flatMap(({ size }) => [...size, 0])),
  });

  const settings = { height: 2.6, budget: 600 };
  gui.add(settings, 'height', 0.8, 60, 0.1).name('Eye height');
  gui
    .add(settings, 'budget', 0, 600, 1)
    .name('Most flares')
    .onChange((maxFlares: number) => configureFlares(flares, { maxFlares }));

  return {
    camera,
    speed: 14,
    keyLight: lamps[7],
    darkening: 0,
    update(seconds): void {
      camera.position[1] = settings.height;
      traffic.drive(seconds);
      for (const [i, { foot }] of traffic.blocks.entries()) placing.set(foot, i * 4);
    },
    draw(): void {
      camera.setRange(0.4, 2000);
      const uniforms = { eye: camera.position, viewProjection: camera.viewProjection, toRay: camera.toRay };
      gl.enable(gl.CULL_FACE);
      applyProgram(gl, walls, uniforms);
      model.move(placing);
      model.draw();
      gl.disable(gl.CULL_FACE);
      applyProgram(gl, ground, uniforms);
      gl.drawArrays(gl.TRIANGLES, 0, 3);
    },
  };
});
