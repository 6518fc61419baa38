import * as B from '@babylonjs/core';
import { attachFlares } from '@ecs-flare/renderer/babylon-webgpu';
import { depthPcf } from '@ecs-flare/renderer/webgpu';
import { createBabylonGame } from '../games/babylon.js';
import { createBabylonWebGPUGame } from '../games/babylon-webgpu.js';
import { addProbeSun, centreOf, disc } from '../games/engine-scenes.js';
import { AT_ONCE, canvasOf, pause, play, runUntilSettled, shoot, spot, texel } from '../games/probe.js';

const MSAA = { context: { antialias: true }, transparent: true };

/** A black card that lets half of the light through, and that Babylon has to draw itself. */
function addPane({ scene, flares }: any) {
  const material = Object.assign(new B.StandardMaterial('pane', scene), {
    alpha: 0.5,
    disableLighting: true,
    backFaceCulling: false,
  });
  const pane = Object.assign(B.CreatePlane('pane', { size: 8 }, scene), {
    material,
    position: new B.Vector3(0, 0, -10),
  });
  flares.addOccluder(pane);
  return pane;
}

const WAYS: Record<string, (game: any) => unknown> = {
  canvas: () => undefined,
  bundles: ({ engine }) => Object.assign(engine, { compatibilityMode: false }),
  snapshot: ({ engine }) => Object.assign(engine, { snapshotRendering: true }),
  'a utility layer': ({ scene }) => new B.UtilityLayerRenderer(scene),
};

/** A disc of linear 0.4 behind the pane. */
export const onCanvas = (way: string) =>
  play(createBabylonWebGPUGame(MSAA), async (game) => {
    game.light({ toLight: [0, 0, -1] }, { ...AT_ONCE, flare: disc(0.4) });
    addPane(game);
    await runUntilSettled(game, 3);
    WAYS[way](game);
    await runUntilSettled(game, 4);
    return centreOf(shoot(game));
  });

export const inPipeline = (bloomEnabled: boolean) =>
  play(createBabylonWebGPUGame({ ...MSAA, attach: { placement: 'scene' } }), async (game) => {
    game.light({ toLight: [0, 0, -1] }, { ...AT_ONCE, flare: disc(6) });
    game.light({ toLight: [1, 0.6, -1] }, AT_ONCE);
    addPane(game);
    await game.ready();
    const pipeline = new B.DefaultRenderingPipeline('default', true, game.scene, game.cameras);
    Object.assign(pipeline, { samples: 4, bloomEnabled, bloomThreshold: 0.3, bloomWeight: 1 });
    pipeline.imageProcessing.exposure = 0.25;
    await runUntilSettled(game, 12);
    await runUntilSettled(game, 2);
    const picture = shoot(game);
    return { centre: centreOf(picture), beside: centreOf(picture, 20), redY: spot(picture, 0, (x) => x > 180).y };
  });

export const inFrameGraph = (onWebGPU: boolean) =>
  play(onWebGPU ? createBabylonWebGPUGame(MSAA) : createBabylonGame({ transparent: true }), async (game) => {
    const { scene, engine } = game;
    game.light({ toLight: [0, 0, -1] }, { ...AT_ONCE, flare: disc(0.4) });
    game.light({ toLight: [1, 0.6, -1] }, AT_ONCE);
    addPane(game);
    await game.ready();
    const graph = new B.FrameGraph(scene);
    const create = (name: string, format: number) =>
      graph.textureManager.createRenderTargetTexture(name, {
        size: { width: 100, height: 100 },
        sizeIsPercentage: true,
        options: { types: [0], formats: [format], samples: 4 },
      });
    const clear = Object.assign(new B.FrameGraphClearTextureTask('clear', graph), {
      color: new B.Color4(0, 0, 0, 1),
      clearDepth: true,
    });
    Object.assign(clear, {
      targetTexture: create('color', B.Constants.TEXTUREFORMAT_RGBA),
      depthTexture: create('depth', B.Constants.TEXTUREFORMAT_DEPTH32_FLOAT),
    });
    const objects = new B.FrameGraphObjectRendererTask('objects', graph, scene);
    Object.assign(objects, {
      targetTexture: clear.outputTexture,
      depthTexture: clear.outputDepthTexture,
      camera: game.cameras[0],
      objectList: { meshes: scene.meshes, particleSystems: [] },
    });
    const copy = Object.assign(new B.FrameGraphCopyToBackbufferColorTask('copy', graph), {
      sourceTexture: objects.outputTexture,
    });
    for (const task of [clear, objects, copy]) graph.addTask(task);
    await graph.buildAsync();
    scene.frameGraph = graph;
    for (let frame = 0; frame < 8; frame++) {
      await pause(30);
      engine.beginFrame();
      scene.render();
      engine.endFrame();
    }
    const picture = canvasOf(game);
    return { centre: centreOf(picture), redY: spot(picture, 0, (x) => x > 180).y };
  });

/** A wall over the upper half of a lamp, in the depth renderer's map. */
export const depthRenderer = () =>
  play(
    createBabylonWebGPUGame({
      attach: {
        depthTexture: (camera: B.Camera) => camera.getScene().enableDepthRenderer(camera, true, true).getDepthMap(),
      },
    }),
    async (game) => {
      game.box([0, 9, -10], [10, 10, 0.001], { solid: false });
      const lamp = game.light({ position: [0, 8, -20], radius: 2, method: depthPcf() }, AT_ONCE);
      await runUntilSettled(game, 4);
      await runUntilSettled(game, 8);
      return texel(game, lamp).raw;
    },
  );

const SHADER = {
  vertexSource:
    'attribute position: vec3f; uniform worldViewProjection: mat4x4f;\n@vertex fn main(input: VertexInputs) -> FragmentInputs {\nvertexOutputs.position = uniforms.worldViewProjection * vec4f(vertexInputs.position + vec3f(0, 4, 0), 1);\n}',
  fragmentSource:
    '@fragment fn main(input: FragmentInputs) -> FragmentOutputs {\nfragmentOutputs.color = vec4f(0, 0, 0, 1);\n}',
};

/** A shader in WGSL that lifts its card over the upper half of the sun: as drawn, and with a stated opacity. */
export const ownShader = () =>
  play(createBabylonWebGPUGame({}), async (game) => {
    const options = {
      attributes: ['position'],
      uniforms: ['worldViewProjection'],
      shaderLanguage: B.ShaderLanguage.WGSL,
    };
    const pane = Object.assign(addPane(game), {
      material: Object.assign(new B.ShaderMaterial('lifted', game.scene, SHADER, options), { backFaceCulling: false }),
    });
    const measure = addProbeSun(game);
    const drawn = await measure();
    const below = 72 - spot(shoot(game), 0).y;
    game.flares.addOccluder(pane, { opacity: 0.4 });
    return { drawn, below, stated: await measure() };
  });

export const refusals = () =>
  [new B.NullEngine(), new B.WebGPUEngine(document.createElement('canvas'))].map((engine) => {
    try {
      return attachFlares(engine, null as any, null as any) && 'no error';
    } catch (error) {
      return (error as Error).message;
    }
  });
