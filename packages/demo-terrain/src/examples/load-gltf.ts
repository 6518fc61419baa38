import { Box3, Group, LoadingManager, type Object3D, type PointLight, Sphere, WebGLRenderer } from 'three';
import { MeshoptDecoder } from 'three/addons/libs/meshopt_decoder.module.js';
import { DRACOLoader } from 'three/addons/loaders/DRACOLoader.js';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { KTX2Loader } from 'three/addons/loaders/KTX2Loader.js';
import { fileNameOf, readGltfHeader } from './gltf-header.js';

/** A loader of KTX2 textures for this browser's GPU. It asks a renderer of its own which formats that has. */
function createKtx2Loader(manager: LoadingManager): KTX2Loader {
  const renderer = new WebGLRenderer();
  const loader = new KTX2Loader(manager).setTranscoderPath('./').detectSupport(renderer);
  renderer.dispose();
  // A page may only have a few contexts, and loses its oldest past that.
  renderer.forceContextLoss();
  return loader;
}

/** Centres a model and scales it to a radius. Its own lights go on lighting it as they did. */
function fitToRadius(model: Object3D, radius: number): Object3D {
  const bounds = new Box3().setFromObject(model, true).getBoundingSphere(new Sphere());
  if (!(bounds.radius > 0 && bounds.radius < Infinity)) throw new Error('its meshes have no size.');
  const scale = radius / bounds.radius;
  model.position.sub(bounds.center);
  model.traverse((node) => {
    if (!('decay' in node)) return;
    (node as PointLight).intensity *= scale ** 2;
    (node as PointLight).distance *= scale;
  });
  const fitted = new Group().add(model);
  fitted.scale.setScalar(scale);
  return fitted;
}

/**
 * Loads a visitor's .glb or .gltf file, scaled to a radius in world units. The files that it refers to must be among `others`.
 * The error says why a file cannot be used.
 */
export async function loadGltf(file: File, radius: number, others: readonly File[] = []): Promise<Object3D> {
  const { extensions, parts } = await readGltfHeader(file);
  const found = new Map(others.map((other) => [other.name.toLowerCase(), other]));
  const missing = parts.find((name) => !found.has(name.toLowerCase()));
  if (missing) throw new Error(`it refers to another file, "${missing}". Give both at once, or export it as one .glb.`);
  const urls = new Map(parts.map((name) => [name, URL.createObjectURL(found.get(name.toLowerCase()) as File)]));
  const manager = new LoadingManager().setURLModifier((url) => urls.get(fileNameOf(url)) ?? url);
  const draco = new DRACOLoader().setDecoderPath('./');
  const ktx2 = extensions.includes('KHR_texture_basisu') ? createKtx2Loader(manager) : null;
  const loader = new GLTFLoader(manager).setMeshoptDecoder(MeshoptDecoder).setDRACOLoader(draco).setKTX2Loader(ktx2);
  try {
    const { scene } = await loader.parseAsync(await file.arrayBuffer(), '').catch((error) => {
      // The Draco decoder rejects with its worker's message, which is no Error.
      throw new Error(`its contents are damaged (${error.message ?? error.error}). Export it again.`);
    });
    if (!scene?.getObjectByProperty('isMesh', true)) throw new Error('its scene has no triangles.');
    return fitToRadius(scene, radius);
  } finally {
    draco.dispose();
    ktx2?.dispose();
    for (const url of urls.values()) URL.revokeObjectURL(url);
  }
}
