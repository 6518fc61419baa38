import { createFlareRenderer, type FlareRenderer, tracedLenses } from '@ecs-flare/renderer';
import { addEntity, createWorld } from 'bitecs';
import {
  addFlareEmitter,
  addLightSource,
  addOccluder,
  createFlares,
  createMesh,
  createView,
  type Flare,
  getVisibilityIndex,
  needsFrame,
  rayCast,
  readVisibility,
  renderFlares,
  setCamera,
  setFlareEmitter,
  setLightSource,
  setOccluder,
} from 'ecs-flare';
import { discRadiusPixels, PROJECTED } from 'ecs-flare/internal';
import { mat4, quat, vec3 } from 'gl-matrix';
import * as twgl from 'twgl.js';
import displayGlsl from '../shaders/display.glsl';
import noiseGlsl from '../shaders/noise.glsl';
import { applyProgram, createProgram } from '../shaders/program.js';
import screenVertex from '../shaders/screen.vert.glsl';
import backdropFragment from './backdrop.frag.glsl';

/** The skies that a flare can be seen against. Colours are linear. */
export const BACKDROPS = {
  day: {
    zenith: [0.05, 0.15, 0.45],
    horizon: [0.5, 0.62, 0.78],
    ground: [0.025, 0.045, 0.02],
    cloud: [0.8, 0.8, 0.85],
    stars: 0,
    light: [1, 0.97, 0.92],
  },
  dusk: {
    zenith: [0.018, 0.03, 0.085],
    horizon: [0.65, 0.2, 0.06],
    ground: [0.005, 0.004, 0.007],
    cloud: [0.22, 0.08, 0.07],
    stars: 0,
    light: [1, 0.72, 0.45],
  },
  night: {
    zenith: [0.0008, 0.0014, 0.005],
    horizon: [0.008, 0.013, 0.028],
    ground: [0.0004, 0.0005, 0.0009],
    cloud: [0.005, 0.006, 0.011],
    stars: 0.35,
    light: [1, 1, 1],
  },
};

/** The test light. A spot is seen from `angleDeg` off its axis, and a sun has no distance. */
export interface TestLight {
  type: 'point' | 'spot' | 'directional';
  /** In world units. */
  distance: number;
  angleDeg: number;
}

/** What a preview shows. Places are in normalized device coordinates. */
export interface PreviewState {
  flare: Flare;
  /** A sky, or a picture that covers the view. */
  backdrop: keyof typeof BACKDROPS | ImageBitmap;
  light: number[];
  /** Default: a lamp at `DISTANCE`. */
  source?: TestLight;
  /** The centre of a square panel that hides the light, or null. */
  occluder: number[] | null;
  /** Makes the panel red glass. */
  glass: boolean;
  /** How many times the view is magnified. Default 1. */
  zoom?: number;
  /** The time since the last frame, which moves a shimmer. Default 0. */
  deltaSeconds?: number;
}

/** The panel's side, in view heights. */
export const OCCLUDER_SIDE = 0.2;

/** At this depth the lamp presets have about their full size. The panel is half way to the light. */
export const DISTANCE = 12;
const TAN_HALF_FOV = 0.3;

/** Draws one flare over a backdrop. */
export interface Preview {
  renderer: FlareRenderer;
  draw(state: PreviewState): void;
  /** The part of the light that the last frame showed, 0 to 1. */
  visibility(): number;
  /** The width of the light's disc in the last frame, in view heights. */
  disc(): number;
  /** Whether the next frame would differ from the last, as it does while a flare shimmers. */
  needsFrame(): boolean;
}

/** A picture that is cut to cover a view, with its bottom row first. */
function covering(picture: ImageBitmap, width: number, height: number): OffscreenCanvas {
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d', { alpha: false });
  const scale = Math.max(width / picture.width, height / picture.height);
  context?.setTransform(scale, 0, 0, -scale, width / 2, height / 2);
  context?.drawImage(picture, -picture.width / 2, -picture.height / 2);
  return canvas;
}

/** Sets up a preview on a context. */
export function createPreview(gl: WebGL2RenderingContext, onError: (error: Error) => void): Preview {
  const renderer = createFlareRenderer(gl, { onError, plugins: [tracedLenses()] });
  const flares = createFlares(createWorld(), { device: renderer });
  const view = createView(flares);
  const [lamp, twin, panel] = [0, 1, 2].map(() => addEntity(flares.world));
  const sizes = { radius: 0.14, angularDiameterDeg: 1.3, innerConeDeg: 89, outerConeDeg: 91 };
  addLightSource(flares, lamp, sizes);
  // It has no flare, and tells the CPU at once what the GPU finds for the lamp.
  addLightSource(flares, twin, { ...sizes, method: rayCast(), alwaysMeasure: true });
  addFlareEmitter(flares, lamp, { fadeInSeconds: 0, fadeOutSeconds: 0 });
  const square = { positions: [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0], indices: [0, 1, 2, 0, 2, 3] };
  addOccluder(flares, panel, { mesh: createMesh(flares, square) });

  /** A painted backdrop, and what it shows. */
  type Painting = { target: twgl.FramebufferInfo; key: unknown[] };
  let painted: { epoch: number; program: twgl.ProgramInfo; sky: Painting; picture: Painting } | undefined;

  /**
   * The backdrop is slow to compute, so it is painted once for each sky and size, and then copied. A picture is kept apart
   * from the sky, since the editor's thumbnails go from one to the other.
   */
  function drawBackdrop(backdrop: PreviewState['backdrop'], width: number, height: number): void {
    const attachments = [{ internalFormat: gl.RGBA8 }];
    if (painted?.epoch !== renderer.epoch) {
      const program = createProgram(gl, screenVertex, noiseGlsl + displayGlsl + backdropFragment);
      const [sky, picture] = [0, 1].map(() => ({ target: twgl.createFramebufferInfo(gl, attachments, 1, 1), key: [] }));
      painted = { epoch: renderer.epoch, program, sky, picture };
    }
    const painting = typeof backdrop === 'string' ? painted.sky : painted.picture;
    gl.viewport(0, 0, width, height);
    const key = [backdrop, width, height];
    if (key.some((part, i) => part !== painting.key[i])) {
      painting.key = key;
      twgl.resizeFramebufferInfo(gl, painting.target, attachments, width, height);
      gl.bindFramebuffer(gl.FRAMEBUFFER, painting.target.framebuffer);
      if (typeof backdrop === 'string') {
        applyProgram(gl, painted.program, BACKDROPS[backdrop], { aspect: width / height });
        gl.drawArrays(gl.TRIANGLES, 0, 3);
      } else {
        gl.bindTexture(gl.TEXTURE_2D, painting.target.attachments[0]);
        gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, gl.RGBA, gl.UNSIGNED_BYTE, covering(backdrop, width, height));
      }
    }
    // Chromium clears a canvas that it has shown at the next draw, and a blit does not count as one.
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, painting.target.framebuffer);
    gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  }

  function draw({ flare, backdrop, light, source, occluder, glass, zoom = 1, deltaSeconds = 0 }: PreviewState): void {
    if (gl.isContextLost()) return;
    const { drawingBufferWidth: width, drawingBufferHeight: height } = gl;
    const tanHalfFov = TAN_HALF_FOV / zoom;
    const place = ([x, y]: number[], depth: number): number[] =>
      [(x * tanHalfFov * width) / height, y * tanHalfFov, -1].map((n) => n * depth);
    drawBackdrop(backdrop, width, height);
    if (occluder) {
      const side = Math.round(OCCLUDER_SIDE * height);
      gl.enable(gl.SCISSOR_TEST);
      gl.scissor(((occluder[0] + 1) * width - side + 1) / 2, ((occluder[1] + 1) * height - side + 1) / 2, side, side);
      gl.clearBufferfv(gl.COLOR, 0, glass ? [0.3, 0.04, 0.04, 1] : [0.05, 0.055, 0.065, 1]);
      gl.disable(gl.SCISSOR_TEST);
    }
    const toLight = place(light, 1);
    const depth = source ? source.distance / Math.hypot(...toLight) : DISTANCE;
    const half = (OCCLUDER_SIDE * tanHalfFov * depth) / 2;
    setOccluder(flares, panel, {
      enabled: !!occluder,
      position: place(occluder ?? [0, 0], depth / 2),
      scale: [half, half, 1],
      opacity: glass ? 0.1 : 1,
      tint: [1, 0.06, 0.04],
    });
    // Turning the ray to the eye about an axis across it gives the spot's own axis.
    const turn = quat.setAxisAngle(
      [],
      vec3.normalize([], [1, 0, toLight[0]]),
      ((source?.angleDeg ?? 0) * Math.PI) / 180,
    );
    for (const entity of [lamp, twin]) {
      setLightSource(flares, entity, {
        type: source?.type ?? 'point',
        position: place(light, depth),
        toLight,
        direction: vec3.transformQuat([], place(light, -1), turn),
        color: typeof backdrop === 'string' ? BACKDROPS[backdrop].light : [1, 1, 1],
      });
    }
    setFlareEmitter(flares, lamp, { flare });
    setCamera(view, mat4.create(), mat4.perspective([], 2 * Math.atan(tanHalfFov), width / height, 0.1, 100));
    renderFlares(flares, view, deltaSeconds);
  }
  return {
    renderer,
    draw,
    visibility: () => readVisibility(flares, twin, view)?.value ?? 0,
    disc: () =>
      (2 * discRadiusPixels(view.frame, getVisibilityIndex(flares, lamp) * PROJECTED.stride)) / view.frame.viewport[3],
    needsFrame: () => needsFrame(flares, view),
  };
}
