import * as webgl2 from '@ecs-flare/renderer';
import * as gpu from '@ecs-flare/renderer/webgpu';
import { addEntity, createWorld } from 'bitecs';
import * as ef from 'ecs-flare';
import { IDENTITY, PERSPECTIVE, QUAD } from '../../../ecs-flare/test/rig.js';
import { LAMP } from '../device/rig.js';
import { disc } from '../games/engine-scenes.js';
import type { Game, GameOptions } from '../games/game.js';
import { createPlainWebGPUGame } from '../games/plain-webgpu.js';
import { AT_ONCE, difference, pause, play, runUntilSettled, shoot, spot, texel } from '../games/probe.js';
import { readTexture } from '../games/webgpu-probe.js';

const inGame = <Result>(options: GameOptions, body: (game: Game & { device: any }, device: GPUDevice) => Result) =>
  play(createPlainWebGPUGame(options), (game) => body(game, game.webgpu!.device()));

const SHEET = `
@group(0) @binding(0) var<uniform> matrix: mat4x4f;
@vertex fn place(@builtin(vertex_index) i: u32) -> @builtin(position) vec4f { return matrix * vec4f(f32(i & 1) * 18 - 9, f32(i >> 1) * 9, -10, 1); }
@fragment fn paint() -> @location(0) vec4f { return vec4f(0); }`;

/** A sheet that only the game's shader knows hides all above the eye. The game has one uniform buffer for all lights. */
export const customOccluder = () =>
  inGame({}, (game, device) => {
    const module = device.createShaderModule({ code: SHEET });
    const pipeline = device.createRenderPipeline({
      layout: 'auto',
      vertex: { module },
      fragment: { module, targets: [gpu.occluderTarget] },
      primitive: { topology: 'triangle-strip' },
    });
    const buffer = device.createBuffer({ size: 64, usage: GPUBufferUsage.UNIFORM | GPUBufferUsage.COPY_DST });
    const lamps = [LAMP, { position: [9, 9, -20] }, { position: [9, -9, -20] }].map((source) =>
      game.light(source, AT_ONCE),
    );
    ef.addOccluder(game.core, addEntity(game.core.world), {
      bounds: { min: [-9, -9, -10], max: [9, 9, -10] },
      draw(light, view) {
        const pass = gpu.getOccluderPass(game.device);
        device.queue.writeBuffer(
          buffer,
          0,
          new Float32Array(ef.getSunCamera(game.core, light, view)!.relativeViewProjection),
        );
        pass.setPipeline(pipeline);
        pass.setBindGroup(
          0,
          device.createBindGroup({
            layout: pipeline.getBindGroupLayout(0),
            entries: [{ binding: 0, resource: { buffer } }],
          }),
        );
        pass.draw(4);
      },
    });
    const below = 72 - spot(shoot(game), 0, (x) => x < 145).y;
    const { texture, x, y } = gpu.getSunMap(game.device, game.viewOf(0), 0)!;
    const { data, width } = readTexture(device, texture, true);
    return {
      values: lamps.map((lamp) => texel(game, lamp).raw),
      below,
      map: [2, 29].map((row) => data[((y + row) * width + x + 16) * 4]),
    };
  });

export const gameShader = () =>
  inGame({}, async (game, device) => {
    for (let i = 0; i < 130; i++) game.light({ position: [0, 0, 9] }, AT_ONCE);
    const lamp = game.light(LAMP, { fadeOutSeconds: 1 });
    game.frame();
    game.box([5, 0, -10], [10, 10, 0.001]);
    game.frame(0.2);
    const code = `${gpu.visibilityWgsl}
@group(0) @binding(0) var visibilities: texture_2d<f32>;
@group(0) @binding(1) var out: texture_storage_2d<rgba8unorm, write>;
@compute @workgroup_size(1) fn main() {
  textureStore(out, vec2u(0), vec4f(flareVisibility(visibilities, ${ef.getVisibilityIndex(game.core, lamp.entity())}), 0, 1));
}`;
    const pipeline = device.createComputePipeline({
      layout: 'auto',
      compute: { module: device.createShaderModule({ code }) },
    });
    const out = device.createTexture({
      format: 'rgba8unorm',
      size: [1, 1],
      usage: GPUTextureUsage.STORAGE_BINDING | GPUTextureUsage.TEXTURE_BINDING,
    });
    const entries = [gpu.getVisibilityTexture(game.device, game.viewOf(0))!, out].map((texture, binding) => ({
      binding,
      resource: texture.createView(),
    }));
    const encoder = device.createCommandEncoder();
    const pass = encoder.beginComputePass();
    pass.setPipeline(pipeline);
    pass.setBindGroup(0, device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries }));
    pass.dispatchWorkgroups(1);
    pass.end();
    device.queue.submit([encoder.finish()]);
    const inShader = [...readTexture(device, out, true).data].slice(0, 2);
    const first = ef.readVisibility(game.core, lamp.entity(), game.viewOf(0));
    await runUntilSettled(game, 3);
    return { inShader, first, inCode: ef.readVisibility(game.core, lamp.entity(), game.viewOf(0))?.value };
  });

/** Each way to measure, all in one frame, with a wall over the upper half of the lamp. The depth is multisampled. */
export const methods = () =>
  inGame({ context: { antialias: true, stencil: true } }, async (game) => {
    const masks = [
      { mapSize: 16 },
      { sampling: 'square' },
      { reduction: gpu.pointReduction() },
      { reduction: gpu.pointReduction({ bilinear: true }) },
    ] as const;
    const all = [
      ...masks.map(ef.textureMask),
      gpu.depthPcf(),
      gpu.depthPcf({ taps: 64 }),
      gpu.occlusionQuery(),
      gpu.readbackAsync(),
      [ef.rayCast(), gpu.depthPcf()] as const,
    ];
    const lamps = all.map((method) => game.light({ position: [0, 2.5, -20], radius: 4, method }, AT_ONCE));
    game.box([0, 6.25, -10], [10, 10, 0.001]);
    await runUntilSettled(game);
    return lamps.map((lamp) => texel(game, lamp).raw);
  });

/** The sky is under the threshold and the box above it, so the box counts as the light. */
export const byColor = () =>
  inGame({}, async (game) => {
    const method = gpu.readbackAsync({ source: 'color', threshold: 0.15 });
    const lamp = game.light(
      { position: [0, 8, -20], radius: 4, method, alwaysMeasure: true },
      { ...AT_ONCE, intensity: 0 },
    );
    game.box([5, 9, -10], [10, 10, 0.001], { solid: false });
    await runUntilSettled(game);
    return texel(game, lamp).raw;
  });

export const probesShown = (showProbes: boolean) =>
  inGame({}, (game) => {
    game.light(
      { ...LAMP, method: gpu.occlusionQuery({ showProbes }), alwaysMeasure: true },
      { ...AT_ONCE, intensity: 0 },
    );
    return difference(shoot(game), shoot(game, false));
  });

/** A mesh with a mask, measured before and after a loss. */
export const afterLoss = () =>
  inGame({}, async (game) => {
    const mesh = ef.createMesh(game.core, { ...QUAD, uvs: [0, 0, 1, 0, 1, 1, 0, 1] });
    const alphaMask = ef.createAlphaMask(game.core, { width: 2, height: 1, data: [0, 255] });
    ef.addOccluder(game.core, addEntity(game.core.world), { mesh, alphaMask, position: [0, 0, -10], scale: [9, 9, 1] });
    const lamp = game.light(LAMP, AT_ONCE);
    const measure = () => shoot(game) && texel(game, lamp).raw;
    const before = measure();
    await game.webgpu!.lose(game.frame);
    return [before, measure()];
  });

/** The middle of a disc of linear 0.2 near the top, in the row where each kind of target should have it. */
export const targets = () =>
  inGame({}, (game, device) => {
    game.light({ toLight: [0, 0.5, -1] }, { flare: disc(0.2) });
    game.frame();
    const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.TEXTURE_BINDING;
    return ([{}, { flipY: true }, { format: 'rgba8unorm-srgb' }] as const).map((options) => {
      // Compatibility mode has no view formats.
      const color = device.createTexture({
        format: 'format' in options ? options.format : 'rgba8unorm',
        size: [256, 144],
        usage,
      });
      ef.configureView(game.viewOf(0), { target: { color, ...options }, viewport: [-20, 0, 296, 144] });
      ef.renderFlares(game.core, game.viewOf(0), 0);
      return readTexture(device, color, 'flipY' in options).data[(108 * 256 + 128) * 4];
    });
  });

/** What two frames into a float32 target report, on a device that cannot blend into one. */
export const float32Target = () =>
  inGame({}, (_game, device) => {
    const errors: string[] = [];
    const usage = GPUTextureUsage.RENDER_ATTACHMENT;
    const target = device.createTexture({ format: 'rgba32float', size: [256, 144], usage });
    const renderer = gpu.createFlareRenderer(device, { target, onError: ({ message }) => errors.push(message) });
    const flares = ef.createFlares(createWorld(), { device: renderer });
    const [view, sun] = [ef.createView(flares), addEntity(flares.world)];
    ef.addLightSource(flares, sun, { toLight: [0, 0, -1] });
    ef.addFlareEmitter(flares, sun, AT_ONCE);
    ef.setCamera(view, IDENTITY, PERSPECTIVE);
    for (let frame = 0; frame < 2; frame++) ef.renderFlares(flares, view, 0);
    return errors;
  });

/** The red of a half-clear square as `ImageData` and as an SVG, on a device that only copies from canvases. */
export const imageSources = () =>
  inGame({ transparent: true }, async (game, { queue }) => {
    const copy = queue.copyExternalImageToTexture.bind(queue);
    queue.copyExternalImageToTexture = (from, ...rest) =>
      'getContext' in from.source ? copy(from, ...rest) : undefined;
    const svg = new Image();
    svg.src =
      'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><path d="M0 0h4v4H0" fill="red" opacity=".5"/></svg>';
    await svg.decode();
    const data = new ImageData(
      new Uint8ClampedArray(64).map((_, i) => [255, 0, 0, 128][i % 4]),
      4,
    );
    return Object.entries({ data, svg }).map(([image, source]) => {
      gpu.setImage(game.device, image, source);
      const light = game.light(LAMP, { flare: ef.createFlare({ version: 1, elements: [{ kind: 'image', image }] }) });
      const { peak } = spot(shoot(game), 0);
      light.remove();
      return peak;
    });
  });

/** The pipelines that the first frame makes after `prepareFlares`, and whether that has shown anything. */
export const prepared = () =>
  inGame({}, async (game, device) => {
    game.frame();
    game.light(LAMP, AT_ONCE);
    game.box([5, 0, -10], [10, 10, 0.001]);
    await gpu.prepareFlares(game.core, game.viewOf(0));
    const create = device.createRenderPipeline.bind(device);
    const made: string[] = [];
    device.createRenderPipeline = (descriptor) => {
      if (descriptor.label) made.push(descriptor.label);
      return create(descriptor);
    };
    return { peak: spot(shoot(game), 0).peak > 10, made };
  });

/** What each wrong use throws, or reports to `onError`. */
export const misuse = () =>
  inGame({}, async (_game, device) => {
    const errors: string[] = [];
    const textureOf = (usage: number) => device.createTexture({ format: 'rgba8unorm', size: [8, 8], usage });
    const run = (options: ef.ViewOptions, method?: ef.OcclusionMethod) => {
      const flares = ef.createFlares(createWorld(), {
        device: gpu.createFlareRenderer(device, { onError: ({ message }) => errors.push(message) }),
        method,
      });
      const [view, lamp] = [ef.createView(flares, options), addEntity(flares.world)];
      ef.addLightSource(flares, lamp, LAMP);
      ef.addFlareEmitter(flares, lamp, AT_ONCE);
      ef.setCamera(
        view,
        [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1],
        [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, -1, 0, 0, -1, 0],
      );
      ef.renderFlares(flares, view, 0);
    };
    const target = textureOf(GPUTextureUsage.RENDER_ATTACHMENT);
    const acts = [
      () => gpu.createFlareRenderer({} as any),
      () => gpu.createFlareRenderer(device, { plugins: [webgl2.visibilityReads()] as any }),
      () => gpu.readback(),
      () => run({}),
      () => run({ target }, webgl2.depthPcf({ taps: 7 })),
      () => run({ target }, gpu.depthPcf()),
      () => run({ target }, gpu.occlusionQuery()),
      () => run({ target }, gpu.readbackAsync()),
      () => gpu.getOccluderPass(gpu.createFlareRenderer(device)),
      () => run({ target: textureOf(GPUTextureUsage.COPY_SRC | GPUTextureUsage.TEXTURE_BINDING) }),
    ];
    for (const act of acts) {
      try {
        act();
      } catch (error: any) {
        errors.push(error.message);
      }
    }
    for (let tries = 0; errors.length < acts.length && tries < 400; tries++) await pause(50);
    return errors;
  });
