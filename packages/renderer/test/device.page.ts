import {
  createFlareRenderer,
  depthPcf,
  getSunMap,
  getVisibilityTexture,
  loadImages,
  occlusionQuery,
  readback,
  restoreState,
  setImage,
  visibilityGlsl,
} from '@ecs-flare/renderer';
import { addEntity, createWorld } from 'bitecs';
import * as ef from 'ecs-flare';
import { seededRandom } from 'ecs-flare/internal';
import * as presets from 'ecs-flare/presets';
import * as twgl from 'twgl.js';
import { METHODS } from '../../../tools/src/scene/populate.js';
import { IDENTITY, PERSPECTIVE, QUAD } from '../../ecs-flare/test/rig.js';
import type { Game, Thing } from './games/game.js';
import { createPlainGame } from './games/plain.js';
import {
  AT_ONCE,
  difference,
  GREEN_SPOT,
  loseAndRestore,
  pause,
  pictureOf,
  play,
  RED_SPOT,
  read,
  runUntilSettled,
  shoot,
  spot,
  texel,
  trackObjects,
} from './games/probe.js';

const LAMP = { position: [0, 0, -20], radius: 4 };

/** Counts the calls that make Chromium wait for its GPU process. */
function watchBlocking(gl: any) {
  const blocked: string[] = [];
  const cached = ['VIEWPORT', 'READ_FRAMEBUFFER_BINDING', 'DRAW_FRAMEBUFFER_BINDING'].map((name) => gl[name]);
  const available = new WeakSet();
  let signalled = 0;
  const always = () => true;
  const blocks: Record<string, (result: any, ...args: any[]) => boolean> = {
    readPixels: (_, ...args) => typeof args[6] !== 'number',
    getParameter: (_, name) => !cached.includes(name),
    getSyncParameter: (status) => status === gl.SIGNALED && ++signalled < 0,
    getBufferSubData: () => signalled-- <= 0,
    beginQuery: (_, __, query) => available.delete(query) && false,
    getQueryParameter: (result, query, name) =>
      name === gl.QUERY_RESULT ? !available.has(query) : result && !available.add(query),
    ...Object.fromEntries(
      [
        'getError',
        'finish',
        'clientWaitSync',
        'checkFramebufferStatus',
        'getProgramParameter',
        'getUniformLocation',
      ].map((name) => [name, always]),
    ),
  };
  for (const [name, isBlocking] of Object.entries(blocks)) {
    const original = gl[name];
    gl[name] = (...args: unknown[]) => {
      const result = original.apply(gl, args);
      if (isBlocking(result, ...args)) blocked.push(name);
      return result;
    };
  }
  return blocked;
}

/** Hides a light, and counts the frames until its flare goes, and until game code knows. The GPU is given time for each. */
export function lag(method: keyof typeof METHODS) {
  let blocked!: string[];
  return play(createPlainGame({ prepare: (gl) => (blocked = watchBlocking(gl)) }), async (game) => {
    game.setTarget('rgba8');
    const lamp = game.light({ ...LAMP, method: METHODS[method]() }, AT_ONCE);
    const wall = game.box([1, 1, -10], [1, 1, 0.1]);
    const reading = () => ef.readVisibility(game.core, lamp.entity(), game.viewOf(0));
    for (let i = 0; i < 2; i++) {
      await runUntilSettled(game, 3);
      reading();
    }
    game.box([0, 0, -10], [9, 9, 0.1]);
    wall.remove();
    const frames = [];
    const blocking = new Set<string>();
    for (let frame = 0; frame < 6; frame++) {
      blocked.length = 0;
      game.frame();
      for (const name of blocked) blocking.add(name);
      frames.push({ shown: spot(pictureOf(game), 0).peak > 0, ...reading() });
      await pause(100);
    }
    const { lagFrames, ageFrames } = frames[5];
    return {
      flare: frames.findIndex(({ shown }) => !shown),
      code: frames.findIndex(({ value }) => value === 0),
      lagFrames,
      ageFrames,
      blocking: [...blocking],
    };
  });
}

export function withheldQueries() {
  let live!: Set<object>;
  return play(createPlainGame({ prepare: (gl) => (live = trackObjects(gl)) }), async (game) => {
    const gl = game.gl as any;
    const lamps = Array.from({ length: 5 }, () =>
      game.light({ ...LAMP, method: occlusionQuery({ probes: 16, maxQueries: 48 }) }, AT_ONCE),
    );
    await runUntilSettled(game);
    game.box([0, 0, -10], [9, 9, 0.1]);
    let waits = 0;
    gl.getQueryParameter = (_: unknown, name: number) => name === gl.QUERY_RESULT && ++waits;
    for (let frame = 0; frame < 100; frame++) game.frame();
    const queries = [...live].filter((object) => object instanceof WebGLQuery).length;
    const during = lamps.map((lamp) => texel(game, lamp).raw);
    delete gl.getQueryParameter;
    await runUntilSettled(game, 8);
    return { waits, queries, during, after: lamps.map((lamp) => texel(game, lamp).raw) };
  });
}

export const missingInputs = () =>
  play(createPlainGame({ context: { depth: false } }), (game) =>
    [depthPcf(), readback({ source: 'depth' }), occlusionQuery()].map((method) => {
      const lamp = game.light({ ...LAMP, method });
      try {
        game.frame();
        return 'no error';
      } catch (error) {
        return (error as Error).message;
      } finally {
        lamp.remove();
      }
    }),
  );

export const combined = () =>
  play(createPlainGame({}), (game) => {
    game.setTarget('rgba8');
    const lamps = [ef.textureMask(), depthPcf(), [ef.textureMask(), depthPcf()] as const].map((method) =>
      game.light({ ...LAMP, method }, AT_ONCE),
    );
    const values = () => {
      game.frame();
      return lamps.map((lamp) => texel(game, lamp).raw);
    };
    const unregistered = game.box([5, 0, -10], [10, 10, 0.001], { solid: false });
    const onlyDrawn = values();
    unregistered.remove();
    const undrawn = addEntity(game.core.world);
    ef.addOccluder(game.core, undrawn, {
      mesh: ef.createMesh(game.core, QUAD),
      position: [5, 0, -10],
      scale: [5, 5, 1],
    });
    const onlyRegistered = values();
    game.box([5, 0, -11], [10, 10, 0.001], { solid: false });
    return { onlyDrawn, onlyRegistered, both: values() };
  });

export const pcfSettings = () =>
  play(createPlainGame({}), (game) => {
    game.setTarget('rgba8');
    const settings = [{}, { range: 2 }, { pixelRadius: 40 }, { taps: 1 }];
    const lamps = settings.map((options) => game.light({ ...LAMP, method: depthPcf(options) }, AT_ONCE));
    game.box([7.3, 0, -10], [10, 40, 0.001], { solid: false });
    const before = game.device.drawCalls;
    game.frame();
    return { values: lamps.map((lamp) => texel(game, lamp).raw), draws: game.device.drawCalls - before };
  });

export const probesShown = (showProbes: boolean) =>
  play(createPlainGame({}), (game) => {
    game.light({ ...LAMP, method: occlusionQuery({ showProbes }), alwaysMeasure: true }, { intensity: 0 });
    return difference(shoot(game), shoot(game, false));
  });

const VERTEX =
  '#version 300 es\nuniform mat4 matrix; uniform float wave; void main() { gl_Position = matrix * vec4(wave + float(gl_VertexID & 1) * 9.0, float(gl_VertexID >> 1) * 18.0 - 9.0, -10, 1); }';

/** A sheet whose edge only the game's vertex shader knows. */
export const customOccluder = () =>
  play(createPlainGame({}), (game) => {
    const { gl } = game;
    const program = twgl.createProgramInfo(gl, [
      VERTEX,
      '#version 300 es\nout lowp vec4 color; void main() { color = vec4(0, 0, 0, 1); }',
    ]);
    const lamps = [LAMP, { position: [0, 0, -8], radius: 1 }].map((source) =>
      game.light({ ...source, method: ef.textureMask({ keepMaps: true }) }, AT_ONCE),
    );
    let wave = 0;
    ef.addOccluder(game.core, addEntity(game.core.world), {
      bounds: { min: [-9, -9, -10], max: [18, 9, -1] },
      draw(light, view) {
        const camera = ef.getSunCamera(game.core, light, view)!;
        gl.useProgram(program.program);
        twgl.setUniforms(program, { matrix: camera.relativeViewProjection, wave });
        gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
        gl.colorMask(false, false, false, false);
      },
    });
    return [3, 0, -3].map((edge) => {
      wave = edge;
      game.frame();
      const map = getSunMap(game.device, game.viewOf(0), 0)!;
      const { data } = read(gl, map.texture, 32, 32);
      return { values: lamps.map((lamp) => texel(game, lamp).raw), mapCorners: [data[16 * 128], data[17 * 128 - 4]] };
    });
  });

export const gameShader = () =>
  play(createPlainGame({}), (game) => {
    const { gl } = game;
    for (let i = 0; i < 130; i++) game.light({ position: [0, 0, 9] });
    const lamp = game.light(LAMP, { fadeOutSeconds: 1 });
    game.frame();
    const visibilities = getVisibilityTexture(game.device, game.viewOf(0));
    const fragment = `#version 300 es\n${visibilityGlsl} uniform highp sampler2D visibilities; uniform highp int index; out lowp vec4 color;
      void main() { color = vec4(flareVisibility(visibilities, index), 0, 1); }`;
    const program = twgl.createProgramInfo(gl, [
      '#version 300 es\nvoid main() { gl_Position = vec4(0, 0, 0, 1); gl_PointSize = 1.0; }',
      fragment,
    ]);
    const sample = () => {
      gl.viewport(0, 0, 1, 1);
      gl.useProgram(program.program);
      twgl.setUniforms(program, { visibilities, index: ef.getVisibilityIndex(game.core, lamp.entity()) });
      gl.drawArrays(gl.POINTS, 0, 1);
      return [...read(gl, null, 1, 1).data].slice(0, 2);
    };
    game.box([5, 0, -10], [10, 10, 0.001]);
    game.frame(0.2);
    const halfHidden = sample();
    lamp.move([0, 0, 9]);
    game.frame();
    return { halfHidden, notMeasured: sample() };
  });

export const drawCounts = (lights: number, meshes: number, everyPreset: boolean) =>
  play(createPlainGame({}), (game) => {
    const random = seededRandom(1);
    const quads = Array.from({ length: meshes }, () => ef.createMesh(game.core, QUAD));
    setImage(game.device, 'a', new ImageData(4, 4));
    const blends = {
      version: 1,
      elements: ['alpha', 'add', 'screen'].flatMap((blend) =>
        [0.1, 9].map((side) => ({ kind: 'image', image: 'a', blend, size: [side, side], resolution: 'reduced' })),
      ),
    };
    const flares: any[] = everyPreset ? [...Object.values(presets), ef.createFlare(blends as any)] : [AT_ONCE.flare];
    for (let i = 0; i < lights; i++) {
      const [x, y] = [random() * 40 - 20, random() * 30 - 15];
      game.light({ position: [x, y, -20] }, { flare: flares[i % flares.length] });
      ef.addOccluder(game.core, addEntity(game.core.world), {
        mesh: quads[i % meshes],
        position: [x / 2 + 0.03, y / 2, -10],
        scale: [0.03, 0.06, 1],
      });
    }
    game.frame();
    game.setEyes([{ position: [0.001, 0, 0] }]);
    const before = game.device.drawCalls;
    game.frame();
    return { draws: game.device.drawCalls - before, maps: game.viewOf(0).stats.sunMaps };
  });

function leaveOddState(gl: WebGL2RenderingContext) {
  for (const name of [
    gl.BLEND,
    gl.CULL_FACE,
    gl.DEPTH_TEST,
    gl.STENCIL_TEST,
    gl.SCISSOR_TEST,
    gl.RASTERIZER_DISCARD,
    gl.SAMPLE_COVERAGE,
    gl.SAMPLE_ALPHA_TO_COVERAGE,
    gl.POLYGON_OFFSET_FILL,
  ])
    gl.enable(name);
  gl.blendEquationSeparate(gl.FUNC_REVERSE_SUBTRACT, gl.MIN);
  gl.blendFuncSeparate(gl.DST_COLOR, gl.SRC_ALPHA, gl.ZERO, gl.DST_ALPHA);
  gl.colorMask(false, true, false, false);
  gl.cullFace(gl.FRONT_AND_BACK);
  gl.depthFunc(gl.NEVER);
  gl.depthMask(false);
  gl.stencilFunc(gl.NEVER, 1, 255);
  gl.scissor(1, 2, 3, 4);
  gl.sampleCoverage(0, false);
  for (let unit = 0; unit < 8; unit++) {
    const sampler = gl.createSampler();
    gl.samplerParameteri(sampler, gl.TEXTURE_COMPARE_MODE, gl.COMPARE_REF_TO_TEXTURE);
    gl.bindSampler(unit, sampler);
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  }
  const stores = [
    'UNPACK_FLIP_Y_WEBGL',
    'UNPACK_PREMULTIPLY_ALPHA_WEBGL',
    'UNPACK_ROW_LENGTH',
    'UNPACK_SKIP_ROWS',
    'UNPACK_SKIP_PIXELS',
    'PACK_ROW_LENGTH',
    'PACK_SKIP_ROWS',
    'PACK_SKIP_PIXELS',
  ] as const;
  for (const name of stores) gl.pixelStorei(gl[name], name.endsWith('WEBGL') ? 1 : 7);
  for (const name of [gl.UNPACK_ALIGNMENT, gl.PACK_ALIGNMENT]) gl.pixelStorei(name, 8);
  for (const name of [gl.PIXEL_UNPACK_BUFFER, gl.PIXEL_PACK_BUFFER, gl.ARRAY_BUFFER])
    gl.bindBuffer(name, gl.createBuffer());
  gl.bindVertexArray(gl.createVertexArray());
  gl.enableVertexAttribArray(0);
}

/** Every parameter that WebGL2 has a name for and that a frame could change. */
function snapshot(gl: any) {
  const pattern =
    /^(BLEND(_|$)|CULL_FACE|DEPTH_(TEST|FUNC|WRITE|CLEAR)|STENCIL_(TEST|FUNC|REF)|SCISSOR|RASTERIZER|SAMPLE_(COV|ALPHA)|POLYGON|COLOR_(WRITE|CLEAR)|(UN)?PACK_|VIEWPORT|ACTIVE_TEXTURE|CURRENT_PROGRAM|FRONT_FACE|(?!TRANSFORM|UNIFORM|VERTEX_ATTRIB).*_BINDING$)/;
  const names = Object.keys(WebGL2RenderingContext.prototype).filter((name) => pattern.test(name));
  const state = new Map<string, unknown>(names.map((name) => [name, gl.getParameter(gl[name])]));
  for (let unit = 0; unit < 8; unit++) {
    gl.activeTexture(gl.TEXTURE0 + unit);
    state
      .set(`texture ${unit}`, gl.getParameter(gl.TEXTURE_BINDING_2D))
      .set(`sampler ${unit}`, gl.getParameter(gl.SAMPLER_BINDING));
  }
  gl.activeTexture(state.get('ACTIVE_TEXTURE'));
  return state;
}

export async function oddState(restoreState: boolean) {
  const run = (isOdd: boolean) =>
    play(createPlainGame({ restoreState, context: { stencil: true, antialias: true } }), (game) => {
      const { gl, core } = game;
      game.frame();
      setImage(game.device, 'tall', new ImageData(new Uint8ClampedArray([255, 0, 0, 128, 0, 255, 0, 255]), 1));
      game.light(LAMP, {
        flare: ef.createFlare({
          version: 1,
          elements: [{ kind: 'image', image: 'tall', size: [0.5, 0.5] }, { kind: 'starburst' }],
        }),
      });
      game.light({ ...LAMP, method: occlusionQuery() }, { intensity: 1e-9 });
      const alphaMask = ef.createAlphaMask(core, { width: 3, height: 2, data: [255, 0, 255, 0, 0, 255] });
      ef.addOccluder(core, addEntity(core.world), { mesh: ef.createMesh(core, QUAD), alphaMask, position: [0, 0, -5] });
      if (isOdd) leaveOddState(gl);
      const before = snapshot(gl);
      ef.renderFlares(core, game.viewOf(0), 1);
      const text = (value: any) => (value?.length === undefined ? value : `${value}`);
      const changed = [...snapshot(gl)]
        .filter(([name, value]) => text(value) !== text(before.get(name)))
        .map(([name]) => name);
      gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
      for (const name of [gl.PACK_ROW_LENGTH, gl.PACK_SKIP_PIXELS, gl.PACK_SKIP_ROWS]) gl.pixelStorei(name, 0);
      return { picture: pictureOf(game), changed };
    });
  const [plain, odd] = [await run(false), await run(true)];
  return {
    peak: spot(plain.picture, 1).peak,
    difference: difference(plain.picture, odd.picture),
    changed: odd.changed,
  };
}

function populateForSoak(game: Game, random: () => number, things: Thing[]) {
  const place = (far: number) => [(random() - 0.5) * far * 2, (random() - 0.5) * far, -far * (0.5 + random() / 2)];
  const methods = Object.values(METHODS).filter((method) => !method().name.includes('pcf'));
  const flares = [AT_ONCE.flare, presets.classic];
  things.push(
    game.light(
      { position: place(30), radius: 1, method: methods[Math.floor(random() ** 3 * methods.length)]() },
      { flare: flares[+(random() < 0.2)] },
    ),
  );
  things.push(game.box(place(15), [2, 2, 2]));
  return place;
}

export function soak(frames: number) {
  let live!: Set<object>;
  const last = (game: Game) => {
    game.resize(96, 64, 1);
    game.setEyes([{}]);
    game.light(LAMP);
    game.box([5, 0, -10], [10, 10, 0.001]);
    return shoot(game, true, 9);
  };
  return play(createPlainGame({ prepare: (gl) => (live = trackObjects(gl)) }), async (game) => {
    const random = seededRandom(11);
    const things: Thing[] = [];
    const counts: number[] = [];
    const errors: number[] = [];
    game.resize(64, 48, 1);
    for (let frame = 1; frame <= frames; frame++) {
      const roll = random();
      if (roll < 0.3 && things.length < 16) {
        const place = populateForSoak(game, random, things);
        things[Math.floor(random() * things.length)].move(place(20));
      } else if (roll < 0.6) things.splice(Math.floor(random() * things.length), 1)[0]?.remove();
      else if (roll < 0.61) game.resize(Math.floor(random() * 96), Math.floor(random() * 64), 1);
      else if (roll < 0.63)
        game.setEyes(
          Array.from({ length: 1 + Math.floor(random() * 3) }, (_, i) => ({
            area: [i / 3, 0, 1 / 3, 1],
            position: [i, 0, 0],
          })),
        );
      game.frame(random() / 30);
      if (frame % 10 === 0) {
        errors.push(game.gl.getError());
        await pause(0);
      }
      // The losses come early, since each frees everything and would hide a leak.
      if (frame % 250 === 0 && frame <= 1000) {
        await loseAndRestore(game.gl, () => game.frame());
        while (game.gl.getError());
      }
      if (frame % 1000 === 0 && frame > 1000) {
        for (const thing of things.splice(0)) thing.remove();
        game.setEyes([]);
        counts.push(live.size);
        game.setEyes([{}]);
      }
    }
    const picture = last(game);
    return {
      counts,
      errors: errors.filter(Boolean),
      difference: difference(picture, await play(createPlainGame({}), last)),
      peak: spot(picture, 0).peak,
    };
  });
}

/** The second frame has more sprites than one row of their texture holds, in two lists. */
export const growingSprites = () =>
  play(createPlainGame({}), (game) => {
    const spots = [
      { ...RED_SPOT, blend: 'add' } as const,
      { ...GREEN_SPOT, series: { count: 64, spread: 0 } },
      { ...GREEN_SPOT, series: { count: 10, spread: 0 } },
    ];
    const emitter = { ...AT_ONCE, flare: ef.createFlare({ version: 1, elements: spots }) };
    return [2, 1].map((added) => {
      for (let i = 0; i < added; i++) game.light({ position: [10, 5, -20] }, emitter);
      return [spot(shoot(game), 0).peak > 150, game.viewOf(0).stats.sprites];
    });
  });

/** The message of each wrong use of a bare renderer. */
export const misuse = () =>
  play({ gl: new OffscreenCanvas(8, 8).getContext('webgl2')! }, ({ gl }) => {
    const device = createFlareRenderer(gl);
    const flares = ef.createFlares(createWorld(), { device });
    const [view, lamp] = [ef.createView(flares), addEntity(flares.world)];
    ef.addLightSource(flares, lamp, { ...LAMP, alwaysMeasure: true });
    ef.setCamera(view, IDENTITY, PERSPECTIVE);
    ef.measureFlares(flares, view);
    return [
      () => ef.readVisibility(flares, lamp, view),
      () => createFlareRenderer(gl, { plugins: [restoreState] } as any),
      () => loadImages(device, { version: 1, elements: [] } as any),
      () => setImage(flares as any, 'a', null),
    ].map((act) => {
      try {
        return act();
      } catch (error: any) {
        return error.message;
      }
    });
  });
