import { Box3, type Camera, type Material, Matrix4, type Mesh, NoBlending, NormalBlending, type Object3D } from 'three';

const IDENTITY = /* @__PURE__ */ new Matrix4();
const box = /* @__PURE__ */ new Box3();

const coversClipSpace = ({ min, max }: Box3): boolean => Math.max(min.x, min.y, -max.x, -max.y) < -0.99;

/** The mesh of a full-screen pass: a triangle or a quad that fills the viewport, and is rendered alone. Else null. */
export function fullScreenMeshOf(rendered: Object3D, camera: Camera): Mesh<never, Material> | null {
  const mesh = ('isMesh' in rendered ? rendered : rendered.children?.find((child) => 'isMesh' in child)) as Mesh;
  const position = mesh?.geometry.attributes.position;
  const isAlone = mesh === rendered || rendered.children.every((child) => child === mesh || 'isCamera' in child);
  if (!mesh || !isAlone || position?.count > 6 || Array.isArray(mesh.material)) return null;
  if (!position || 'isQuadMesh' in mesh) return mesh as never;
  mesh.updateWorldMatrix(true, false);
  box.setFromBufferAttribute(position as never);
  // Most such shaders take the positions for clip space, whatever the camera.
  if ('isShaderMaterial' in mesh.material && mesh.matrixWorld.equals(IDENTITY) && coversClipSpace(box))
    return mesh as never;
  if (!('isOrthographicCamera' in camera)) return null;
  camera.updateWorldMatrix(true, false);
  box.applyMatrix4(mesh.matrixWorld).applyMatrix4(camera.matrixWorldInverse).applyMatrix4(camera.projectionMatrix);
  return coversClipSpace(box) ? (mesh as never) : null;
}

/** Whether a material takes the place of what it is drawn over. */
export const isOpaque = ({ blending, transparent }: Material): boolean =>
  blending === NoBlending || (blending === NormalBlending && !transparent);
