import {
  BackSide,
  type BatchedMesh,
  type Camera,
  DoubleSide,
  FrontSide,
  type GeometryGroup,
  type Material,
  Matrix4,
  type Mesh,
  Object3D,
  type PerspectiveCamera,
  type Scene,
  Vector4,
  type WebGLRenderer,
} from 'three';
import type { Drawable, EngineCover } from '../hosts/engine-draws.js';
import type { Reporter } from '../hosts/reporter.js';
import type { Rule } from '../hosts/rule.js';
import { statedBy } from '../hosts/surface.js';
import type { Stated } from '../planning/device.js';
import { createPaint, darken } from '../webgl2/hosting/darken.js';
import type { Part } from './batch-parts.js';
import { readPaint } from './paint.js';
import { type RenderList, usersOf } from './render-list.js';

/** The parts of an object that three draws into covers. */
export interface DrawnObject extends Drawable {
  object: Mesh;
  parts: Part[];
  rule: Rule;
}

/** The render that covers are drawn in. */
export interface Render {
  renderer: WebGLRenderer;
  scene: Scene;
  eye: Camera;
  list: RenderList;
  viewport: Vector4;
  /** Null while the test is off. */
  scissor: ArrayLike<number> | null;
  reporter: Reporter;
}

const idle = (): void => undefined;
const box = /* @__PURE__ */ new Vector4();

/** The eye with another projection. three sends a camera's matrices again only when it meets a new object. */
function sunCamera(eye: Camera, projection: Float64Array): Camera {
  const projectionMatrix = new Matrix4().fromArray(projection);
  return Object.assign(Object.create(eye), {
    projectionMatrix,
    projectionMatrixInverse: projectionMatrix.clone().invert(),
    // Logarithmic depth reads this, and must stay under 1 for all that the projection keeps.
    far: (eye as PerspectiveCamera).far * 1e4,
    updateProjectionMatrix: idle,
  });
}

/** In the order of three's own lists: opaque before transparent, then by `renderOrder`, then from far to near. */
function sortParts(items: DrawnObject[], { matrixWorldInverse: { elements: v } }: Camera): [DrawnObject, Part][] {
  const depthOf = ({ matrixWorld: { elements: m } }: Object3D): number => v[2] * m[12] + v[6] * m[13] + v[10] * m[14];
  return items
    .flatMap((item) => item.parts.map((part): [DrawnObject, Part] => [item, part]))
    .sort(
      ([a, first], [b, second]) =>
        +first.material.transparent - +second.material.transparent ||
        a.object.renderOrder - b.object.renderOrder ||
        depthOf(a.object) - depthOf(b.object) ||
        a.object.id - b.object.id,
    );
}

/** Runs an object's callback with three's `render` switched off, so that a mirror does not render again. */
function withoutRendering(renderer: WebGLRenderer, call: () => void): void {
  const { render, clear, setRenderTarget } = renderer;
  Object.assign(renderer, { render: idle, clear: idle, setRenderTarget: idle });
  try {
    call();
  } finally {
    Object.assign(renderer, { render, clear, setRenderTarget });
  }
}

function drawPart(
  { renderer, scene, eye, list }: Render,
  camera: Camera,
  object: Mesh,
  { material, range, id }: Part,
): void {
  const { geometry } = object;
  const group = (id ? range : null) as GeometryGroup;
  // A callback may count or advance something, so it runs again only where a shared material needs its uniforms.
  const isHooked =
    object.onBeforeRender !== Object3D.prototype.onBeforeRender || Object.hasOwn(material, 'onBeforeRender');
  const isBatched = (object as unknown as BatchedMesh).isBatchedMesh;
  const calls = isBatched || (isHooked && usersOf(list, material) > 1);
  if (calls) {
    withoutRendering(renderer, () => {
      object.onBeforeRender(renderer, scene, isBatched ? camera : eye, geometry, material, group as never);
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

/** Has three draw objects into covers with their own materials and programs. Call it inside a render. */
export function drawCovers(
  render: Render,
  covers: readonly EngineCover<DrawnObject>[],
  target: WebGLFramebuffer,
): void {
  const { renderer, eye, scissor, reporter } = render;
  const { state } = renderer;
  const gl = renderer.getContext() as WebGL2RenderingContext;
  const bound: WebGLFramebuffer | null = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING);
  const isMultisampled = !!(renderer.getRenderTarget()?.samples ?? gl.getContextAttributes()?.antialias);
  const paint = createPaint();
  const { setMaterial } = state;
  let aim: { cover: EngineCover<DrawnObject>; material: Material; stated: Stated } | undefined;
  // This is three's last step before a draw. An earlier one may have rendered something, such as an environment map.
  state.setMaterial = (material, ...rest): void => {
    setMaterial(material, ...rest);
    if (material !== aim?.material) return;
    state.bindFramebuffer(gl.FRAMEBUFFER, target);
    state.viewport(box.fromArray(aim.cover.viewport));
    state.scissor(box.fromArray(aim.cover.area));
    state.setScissorTest(true);
    darken(gl, readPaint(paint, material, gl, isMultisampled), aim.stated);
  };
  try {
    for (const cover of covers) {
      const camera = sunCamera(eye, cover.projection);
      for (const [{ object, rule }, part] of sortParts(cover.items, eye)) {
        const { material } = part;
        aim = {
          cover,
          material,
          stated: statedBy(rule, material.transparent ? material.opacity : 1, !!rule.asOriginal),
        };
        try {
          drawPart(render, camera, object, part);
        } catch (error) {
          reporter.caught(`three.js could not draw "${object.name}" as an occluder`, error);
        }
      }
    }
  } finally {
    state.setMaterial = setMaterial;
    gl.blendColor(0, 0, 0, 0);
    state.bindFramebuffer(gl.FRAMEBUFFER, bound);
    state.viewport(render.viewport);
    state.setScissorTest(!!scissor);
    if (scissor) state.scissor(box.fromArray(scissor));
  }
}
