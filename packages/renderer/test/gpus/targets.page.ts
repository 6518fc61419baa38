import { occlusionQuery, readback, readbackAsync } from '@ecs-flare/renderer';
import * as ef from 'ecs-flare';
import { pause, play } from '../games/probe.js';
import { colorAt, createLamp, replace, SIDE } from './rig.js';

type Lamp = ReturnType<typeof createLamp>;

/** Binds a new framebuffer of renderbuffers. */
function bindTarget(gl: WebGL2RenderingContext, format: GLenum, samples = 0) {
  gl.getExtension('EXT_color_buffer_float');
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  for (const [point, storage] of [
    [gl.COLOR_ATTACHMENT0, format],
    [gl.DEPTH_ATTACHMENT, gl.DEPTH_COMPONENT24],
  ]) {
    const buffer = gl.createRenderbuffer();
    gl.bindRenderbuffer(gl.RENDERBUFFER, buffer);
    gl.renderbufferStorageMultisample(gl.RENDERBUFFER, samples, storage, SIDE, SIDE);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, point, gl.RENDERBUFFER, buffer);
  }
}

/** The lamp's value once its method has answered. `paint` draws over the black scene. */
async function measure({ gl, core, lamp, view }: Lamp, method: ef.OcclusionMethod, paint: () => void) {
  ef.setLightSource(core, lamp, { method });
  for (let i = 0; i < 200 && (i < 3 || !ef.readVisibility(core, lamp, view)); i++) {
    gl.clearBufferfv(gl.COLOR, 0, [0, 0, 0, 1]);
    gl.clearBufferfv(gl.DEPTH, 0, [1]);
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(0, 0, SIDE / 2, SIDE);
    paint();
    gl.disable(gl.SCISSOR_TEST);
    ef.renderFlares(core, view, 1);
    gl.flush();
    await pause(10);
  }
  return ef.readVisibility(core, lamp, view)?.value;
}

export function onOpaqueFramebuffer() {
  let inspections = 0;
  const wrap = (gl: any) => replace(gl, 'getFramebufferAttachmentParameter', () => ++inspections && null);
  return play(createLamp(wrap), async (lamp) => {
    const { gl } = lamp;
    bindTarget(gl, gl.RGBA8);
    const value = await measure(lamp, occlusionQuery({ probes: 64 }), () => gl.clearBufferfv(gl.DEPTH, 0, [0.1]));
    return { value, inspections, errors: lamp.errors };
  });
}

/** What three frames report. It fails in a browser without the extension. */
export const onMultiview = () =>
  play(createLamp(), ({ gl, frame, errors }) => {
    const extension = gl.getExtension('OVR_multiview2')!;

    const layers = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D_ARRAY, layers);
    gl.texStorage3D(gl.TEXTURE_2D_ARRAY, 1, gl.RGBA8, SIDE, SIDE, 2);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, gl.createFramebuffer());
    extension.framebufferTextureMultiviewOVR(gl.DRAW_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, layers, 0, 0, 2);
    for (let i = 0; i < 3; i++) frame();
    return errors;
  });

export function onFloat32(canBlend: boolean) {
  const wrap = (gl: any) =>
    replace(gl, 'getExtension', (get, name) => (name !== 'EXT_float_blend' || canBlend ? get(name) : null));
  return play(createLamp(wrap), ({ gl, frame, errors }) => {
    bindTarget(gl, gl.RGBA32F);
    for (let i = 0; i < 3; i++) frame();
    const pixel = new Float32Array(4);
    gl.readPixels(SIDE / 2, SIDE / 2, 1, 1, gl.RGBA, gl.FLOAT, pixel);
    return { isLit: pixel[1] > 0.5, errors };
  });
}

/** By each readback and for each `output`, a lamp whose left half is white. */
export const countedOn = (format: 'RGBA8' | 'SRGB8_ALPHA8' | 'RGBA16F', samples: number) =>
  play(createLamp(), async (lamp) => {
    const { gl, view } = lamp;
    bindTarget(gl, gl[format], samples);
    const values = [];
    for (const output of ['srgb', 'linear'] as const) {
      ef.configureView(view, { output });
      for (const method of [readback, readbackAsync])
        values.push(await measure(lamp, method(), () => gl.clearBufferfv(gl.COLOR, 0, [1, 1, 1, 1])));
    }
    return values;
  });

/** The context goes at the nth call of a name. The light after it has come back, and what was reported. */
export async function lostAt(name: string, nth: number) {
  let extension: WEBGL_lose_context;
  let calls = 0;
  const event = (gl: any, type: string) => new Promise((resolve) => gl.canvas.addEventListener(type, resolve));
  let lost: Promise<unknown>;
  const wrap = (gl: any) => {
    extension = gl.getExtension('WEBGL_lose_context');
    lost = event(gl, 'webglcontextlost');
    replace(gl, name, (original, ...args) => {
      if (++calls === nth) extension.loseContext();
      return original(...args);
    });
  };
  return play(createLamp(wrap), async ({ gl, frame, shoot, errors }) => {
    frame();
    await lost;
    await pause();
    const restored = event(gl, 'webglcontextrestored');
    extension.restoreContext();
    await restored;
    return { level: colorAt(shoot())[1], errors };
  });
}

/** What shows of a sprite on a canvas of a format, from 0 to 255 and encoded. */
export const onCanvas = (format: 'RGBA8' | 'SRGB8_ALPHA8' | 'RGBA16F', background: number) =>
  play(createLamp(), ({ gl, frame }) => {
    gl.getExtension('EXT_color_buffer_float');
    (gl as any).drawingBufferStorage(gl[format], SIDE, SIDE);
    frame(background);
    const pixel = format === 'RGBA16F' ? new Float32Array(4) : new Uint8Array(4);
    gl.readPixels(SIDE / 2, SIDE / 2, 1, 1, gl.RGBA, format === 'RGBA16F' ? gl.FLOAT : gl.UNSIGNED_BYTE, pixel);
    return pixel[1] * (format === 'RGBA16F' ? 255 : 1);
  });
