import { addComponent } from 'bitecs';
import { configureFlares, setOccluder } from 'ecs-flare';
import { FlyCamera } from '../app/fly-camera.js';
import { createModel } from '../app/model.js';
import { runDemo } from '../app/run.js';
import { BOX } from '../app/shapes.js';
import displayGlsl from '../shaders/display.glsl';
import noiseGlsl from '../shaders/noise.glsl';
import { applyProgram, createProgram } from '../shaders/program.js';
import screenVertex from '../shaders/screen.vert.glsl';
import blockFragment from './block.frag.glsl';
import blockVertex from './block.vert.glsl';
import { createFlicker } from './flicker.js';
import groundFragment from './ground.frag.glsl';
import { createPrefabs, FENCE, spawn } from './prefabs.js';
import streetGlsl from './street.glsl';
import { type Block, planTown } from './town.js';
import { createTraffic } from './traffic.js';

runDemo(({ gl, flares, gui }) => {
  const camera = new FlyCamera({ position: [-14.5, 2.6, -134], heading: 0, aside: 0.3, pitch: 0.06 }, 50);
  const town = planTown();
  const prefabs = createPrefabs(flares);
  for (const { foot, size, kind } of town.blocks) {
    if (kind !== 2) setOccluder(flares, spawn(flares, prefabs.block, foot), { scale: size });
  }
  for (const foot of town.fences) spawn(flares, prefabs.fence, foot);
  const lamps = town.lamps.map((position) => spawn(flares, prefabs.streetLamp, position));
  const flicker = createFlicker(flares);
  for (let i = 9; i < lamps.length; i += 17) addComponent(flares.world, lamps[i], flicker.Failing);
  const traffic = createTraffic(flares, prefabs);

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
      flicker.run(seconds);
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
