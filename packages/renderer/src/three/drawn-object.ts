import { type Camera, type Material, Matrix4, type Mesh, Object3D, type PerspectiveCamera } from 'three';
import type { Drawable } from '../adapter/engine-draws.js';
import type { Rule } from '../adapter/rule.js';
import { overrideFrom } from '../adapter/surface.js';
import type { MaterialOverride } from '../planning/device.js';
import { withFields } from '../planning/with-fields.js';
import type { Part } from './batch-parts.js';

/** The parts of an object that three draws into engine tiles. */
export interface DrawnObject extends Drawable {
  object: Mesh;
  parts: Part[];
  rule: Rule;
}

/** Stands in for a method that must do nothing for a while. */
export const idle = (): void => undefined;

/** The eye with another projection, written into `out` if that is from an earlier call for this eye. */
export function sunCamera(eye: Camera, projection: number[], out: Camera = Object.create(eye)): Camera {
  const projectionMatrix = new Matrix4().fromArray(projection);
  return Object.assign(out, {
    projectionMatrix,
    projectionMatrixInverse: projectionMatrix.clone().invert(),
    // Logarithmic depth reads this, and must stay under 1 for all that the projection keeps.
    far: (eye as PerspectiveCamera).far * 1e4,
    matrixWorldAutoUpdate: false,
    updateProjectionMatrix: idle,
  });
}

/** What an object's rule overrides in a draw with one of its materials. */
export const overrideFor = ({ rule }: DrawnObject, material: Material): MaterialOverride =>
  overrideFrom(rule, material.transparent ? material.opacity : 1, !!rule.asOriginal);

/** Whether the game has hung code on the drawing of an object or of its material. */
export const isHooked = (object: Object3D, material: Material): boolean =>
  object.onBeforeRender !== Object3D.prototype.onBeforeRender || Object.hasOwn(material, 'onBeforeRender');

/** Runs an object's callback with three's `render` switched off, so that a reflector does not render again. */
export const withoutRendering = (renderer: object, call: () => void): void =>
  withFields(renderer, { render: idle, clear: idle, setRenderTarget: idle }, call);

/** In the order of three's own lists: opaque before transparent, then by `renderOrder`, then from far to near. */
export function sortParts(
  items: DrawnObject[],
  { matrixWorldInverse: { elements: v } }: Camera,
): [DrawnObject, Part][] {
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

/** Whether more than one visible object of a scene has a material. */
export function isShared(scene: Object3D, material: Material): boolean {
  let users = 0;
  scene.traverseVisible((object: Object3D) => {
    if ((object as Mesh).material === material) users++;
  });
  return users > 1;
}
