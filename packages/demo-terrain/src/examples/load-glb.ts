import { Box3, Group, type Object3D, Sphere } from 'three';
import { MeshoptDecoder } from 'three/addons/libs/meshopt_decoder.module.js';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';

const MAX_BYTES = 256 * 2 ** 20;
const NEEDS_DECODER = { KHR_draco_mesh_compression: 'Draco meshes', KHR_texture_basisu: 'KTX2 textures' };

interface Header {
  extensionsRequired?: string[];
  buffers?: { uri?: string }[];
  images?: { uri?: string }[];
}

/** Finds the usual reasons that a file will not load, which the loader's own errors do not name. */
function checkGlb(bytes: ArrayBuffer): void {
  const words = new DataView(bytes);
  if (bytes.byteLength < 20 || words.getUint32(0, true) !== 0x46546c67) {
    throw new Error('it is not a binary glTF file. Export it as .glb, not as .gltf or another format.');
  }
  if (words.getUint32(4, true) !== 2)
    throw new Error(`it is glTF version ${words.getUint32(4, true)}, and only 2 is read.`);
  if (words.getUint32(8, true) > bytes.byteLength) {
    throw new Error(`it is cut short: it has ${bytes.byteLength} of its ${words.getUint32(8, true)} bytes.`);
  }
  const header: Header = JSON.parse(new TextDecoder().decode(bytes.slice(20, 20 + words.getUint32(12, true))));
  for (const [extension, what] of Object.entries(NEEDS_DECODER)) {
    if (header.extensionsRequired?.includes(extension))
      throw new Error(`it has ${what}, and this page has no decoder for them.`);
  }
  const outside = [...(header.buffers ?? []), ...(header.images ?? [])].find(
    ({ uri }) => uri && !uri.startsWith('data:'),
  );
  if (outside) throw new Error(`it refers to another file, "${outside.uri}". Export it with everything embedded.`);
}

/** Loads a dropped .glb file, scaled to a radius. The error says why a file cannot be used. */
export async function loadGlb(file: File, radius: number): Promise<Object3D> {
  if (file.size > MAX_BYTES) throw new Error(`it has ${file.size} bytes, and the limit is ${MAX_BYTES}.`);
  const bytes = await file.arrayBuffer();
  checkGlb(bytes);
  const { scene } = await new GLTFLoader().setMeshoptDecoder(MeshoptDecoder).parseAsync(bytes, '');
  if (!scene?.getObjectByProperty('isMesh', true)) throw new Error('its scene has no triangles.');
  const bounds = new Box3().setFromObject(scene).getBoundingSphere(new Sphere());
  if (!(bounds.radius > 0 && bounds.radius < Infinity)) throw new Error('its meshes have no size.');
  const fitted = new Group().add(scene);
  scene.position.sub(bounds.center);
  fitted.scale.setScalar(radius / bounds.radius);
  return fitted;
}
