import {
  AdditiveBlending,
  BackSide,
  type BatchedMesh,
  type Camera,
  DoubleSide,
  FrontSide,
  type GeometryGroup,
  type Material,
  type Mesh,
  NoBlending,
  NormalBlending,
  type Scene,
  Vector4,
  type WebGLRenderer,
} from 'three';
import type { TileJob } from '../adapter/engine-draws.js';
import type { Reporter } from '../adapter/reporter.js';
import type { MaterialOverride } from '../planning/device.js';
import { cullingProjectionOf, type EngineTile } from '../planning/engine-tiles.js';
import { endDarkening, setDarkening } from '../webgl2/sharing/set-darkening.js';
import type { Part } from './batch-parts.js';
import { type DrawnObject, isHooked, overrideFor, sortParts, sunCamera, withoutRendering } from './drawn-object.js';
import { readPaint } from './paint.js';
import { readViewport } from './webgl-state.js';

/** The render that engine tiles are drawn in. */
export interface Render {
  renderer: WebGLRenderer;
  scene: Scene;
  eye: Camera;
  /** Whether more than one object is drawn with a material. */
  isShared(material: Material): boolean;
  /** Whether the scene's picture has more than one sample a pixel. */
  isMultisampled: boolean;
  /** The game's scissor box, or null while the scissor test is off. */
  scissor: ArrayLike<number> | null;
  reporter: Reporter;
}

const box = /* @__PURE__ */ new Vector4();

function drawPart(
  { renderer, scene, eye, isShared }: Render,
  engineTile: EngineTile,
  camera: Camera,
  object: Mesh,
  { material, range, id }: Part,
): void {
  const { geometry } = object;
  const group = (id ? range : null) as GeometryGroup;
  // A callback may count or advance something, so it runs again only where a shared material needs its uniforms.
  const isBatched = (object as unknown as BatchedMesh).isBatchedMesh;
  const calls = isBatched || (isHooked(object, material) && isShared(material));
  if (calls) {
    withoutRendering(renderer, () => {
      const viewer = isBatched ? sunCamera(eye, cullingProjectionOf(engineTile)) : eye;
      object.onBeforeRender(renderer, scene, viewer, geometry, material, group as never);
      material.onBeforeRender?.(renderer, scene, eye, geometry, object, group as never);
    });
  }
  object.modelViewMatrix.multiplyMatrices(eye.matrixWorldInverse, object.matrixWorld);
  object.normalMatrix.getNormalMatrix(object.modelViewMatrix);
  const { side, version } = material;
  if (!material.transparent || side !== DoubleSide || material.forceSinglePass) {
    renderer.renderBufferDirect(camera, scene, geometry, material, object, group);
  } else {
    // As three draws it, so that no other program is needed.
    try {
      for (const face of [BackSide, FrontSide]) {
        Object.assign(material, { side: face, needsUpdate: true });
        renderer.renderBufferDirect(camera, scene, geometry, material, object, group);
      }
    } finally {
      Object.assign(material, { side, version });
    }
  }
  if (calls)
    withoutRendering(renderer, () => object.onAfterRender(renderer, scene, eye, geometry, material, group as never));
}

/** Has three draw objects into engine tiles with their own materials and programs. Call it inside a render. */
export function drawTiles(
  render: Render,
  engineTiles: readonly TileJob<DrawnObject>[],
  target: WebGLFramebuffer,
): void {
  const { renderer, eye, isMultisampled, scissor, reporter } = render;
  const { state } = renderer;
  const gl = renderer.getContext() as WebGL2RenderingContext;
  const bound: WebGLFramebuffer | null = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING);
  const viewport = readViewport(renderer, new Vector4());

  const { setMaterial } = state;
  let current: { engineTile: TileJob<DrawnObject>; material: Material; override: MaterialOverride } | undefined;
  // This is three's last step before a draw. An earlier one may have rendered something, such as an environment map.
  state.setMaterial = (material, ...rest): void => {
    setMaterial(material, ...rest);
    if (material !== current?.material) return;
    state.bindFramebuffer(gl.FRAMEBUFFER, target);
    state.viewport(box.fromArray(current.engineTile.viewport));
    state.scissor(box.fromArray(current.engineTile.area));
    state.setScissorTest(true);
    gl.blendColor(material.blendColor.r, material.blendColor.g, material.blendColor.b, material.blendAlpha);
    setDarkening(gl, readPaint(material, isMultisampled), current.override);
  };
  try {
    for (const engineTile of engineTiles) {
      // three sends a camera's matrices again only when it meets a new object.
      const camera = sunCamera(eye, engineTile.projection);
      for (const [item, part] of sortParts(engineTile.items, eye)) {
        const { object } = item;
        const { material } = part;
        current = {
          engineTile,
          material,
          override: overrideFor(item, material),
        };
        try {
          drawPart(render, engineTile, camera, object, part);
        } catch (error) {
          reporter.caught(`three.js could not draw "${object.name}" as an occluder`, error);
        }
      }
    }
  } finally {
    state.setMaterial = setMaterial;
    endDarkening(gl);
    // The blend and the colour mask were set behind three's cache. Of two different values in a row, it is sure to send the second.
    for (const blending of [AdditiveBlending, NormalBlending, NoBlending]) state.setBlending(blending);
    for (const mask of [false, true]) state.buffers.color.setMask(mask);
    state.bindFramebuffer(gl.FRAMEBUFFER, bound);
    state.viewport(viewport);
    state.setScissorTest(!!scissor);
    if (scissor) state.scissor(box.fromArray(scissor));
  }
}
