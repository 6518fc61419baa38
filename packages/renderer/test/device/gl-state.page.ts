import { createFlareRenderer, occlusionQuery, setImage } from '@ecs-flare/renderer';
import { addEntity } from 'bitecs';
import * as ef from 'ecs-flare';
import * as twgl from 'twgl.js';
import { IDENTITY, PERSPECTIVE, QUAD } from '../../../ecs-flare/test/rig.js';
import { createCanvas } from '../games/game.js';
import { createPlainGame } from '../games/plain.js';
import { AT_ONCE, difference, pictureOf, play, read, spot } from '../games/probe.js';
import { LAMP } from './rig.js';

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
  gl.frontFace(gl.CW);
  gl.cullFace(gl.FRONT_AND_BACK);
  gl.depthFunc(gl.NEVER);
  gl.depthMask(false);
  gl.stencilFunc(gl.NEVER, 1, 255);
  gl.scissor(1, 2, 3, 4);
  gl.sampleCoverage(0, false);
  for (let unit = 0; unit < gl.getParameter(gl.MAX_COMBINED_TEXTURE_IMAGE_UNITS); unit++) {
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
  for (let unit = 0; unit < gl.getParameter(gl.MAX_COMBINED_TEXTURE_IMAGE_UNITS); unit++) {
    gl.activeTexture(gl.TEXTURE0 + unit);
    state
      .set(`texture ${unit}`, gl.getParameter(gl.TEXTURE_BINDING_2D))
      .set(`sampler ${unit}`, gl.getParameter(gl.SAMPLER_BINDING));
  }
  gl.activeTexture(state.get('ACTIVE_TEXTURE'));
  return state;
}

/** The context with the methods of its class, as a game has them that took them before the renderer was made. */
const withFirstMethods = (gl: any) =>
  new Proxy(gl, {
    get(_gl, name) {
      const value = Reflect.get(WebGL2RenderingContext.prototype, name, gl);
      return typeof value === 'function' ? value.bind(gl) : value;
    },
  });

export async function oddState(when: 'early' | 'late' | 'unseen') {
  const restoreState = when === 'unseen';
  const run = (isOdd: boolean) =>
    play(createPlainGame({ restoreState, context: { stencil: true, antialias: true } }), (game) => {
      const { gl } = game;
      game.frame();
      if (isOdd && when === 'early') {
        game.detach();
        leaveOddState(gl);
        game.attach();
      }
      const { core } = game;
      const view = ef.createView(core);
      ef.setCamera(view, IDENTITY, PERSPECTIVE);
      setImage(game.device, 'tall', new ImageData(new Uint8ClampedArray([255, 0, 0, 128, 0, 255, 0, 255]), 1));
      game.light(LAMP, {
        flare: ef.createFlare({
          version: 1,
          elements: [
            { kind: 'image', image: 'tall', size: [0.5, 0.5] },
            { kind: 'starburst', size: 64, sizeUnit: 'pixels' },
          ],
        }),
      });
      game.light({ ...LAMP, method: occlusionQuery() }, { ...AT_ONCE, intensity: 1e-9 });
      const alphaMask = ef.createAlphaMask(core, { width: 3, height: 2, data: [255, 0, 255, 0, 0, 255] });
      ef.addOccluder(core, addEntity(core.world), {
        mesh: ef.createMesh(core, QUAD),
        alphaMask,
        side: 'front',
        position: [0, 0, -5],
      });
      if (isOdd && when !== 'early') leaveOddState(when === 'unseen' ? withFirstMethods(gl) : gl);
      const before = snapshot(gl);
      ef.renderFlares(core, view, 1);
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

export function namedTarget() {
  return play(createPlainGame({}), (game) => {
    const { gl } = game;
    const { framebuffer, attachments } = twgl.createFramebufferInfo(gl, [{ internalFormat: gl.RGBA8 }], 64, 32);
    game.frame();
    game.light(LAMP, AT_ONCE);
    ef.configureView(game.viewOf(0), { target: { framebuffer }, viewport: [0, 0, 64, 32] });
    const before = pictureOf(game);
    ef.renderFlares(game.core, game.viewOf(0), 1);
    return {
      x: spot(read(gl, attachments[0], 64, 32), 0).x,
      onCanvas: difference(before, pictureOf(game)),
      bound: gl.getParameter(gl.FRAMEBUFFER_BINDING),
    };
  });
}

export const ownMethods = () =>
  play({ gl: createCanvas(8, 8).getContext('webgl2')! }, ({ gl }) => {
    const device = createFlareRenderer(gl);
    const whileAlive = Object.keys(gl).length > 0;
    device.dispose();
    return { whileAlive, afterwards: Object.keys(gl) };
  });
