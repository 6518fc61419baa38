import { setCamera } from 'ecs-flare';
import { reject } from 'ecs-flare/internal';
import {
  type ArrayCamera,
  BufferGeometry,
  type Camera,
  Group,
  Mesh,
  type Object3D,
  RawShaderMaterial,
  type Scene,
  SRGBColorSpace,
  type WebGLRenderer,
} from 'three';
import type { CameraChoice } from '../hosts/attached-flares.js';
import { hook } from '../hosts/hook.js';
import type { HostOptions, ViewState } from '../hosts/host.js';
import { createWebGL2Host, type HostFlares } from '../webgl2-host/create-host.js';
import type { Lensflare } from './lensflare.js';
import type { LensflareReader } from './lensflare-reader.js';
import { readLight } from './lights.js';
import { glTextureOf } from './material.js';
import { createOccluderReader } from './occluders.js';
import { resendState } from './resend-state.js';

/** Flares that are attached to a three.js scene. */
export interface ThreeFlares extends HostFlares<Object3D, Camera> {
  /** Also takes lights and occluders from another scene in the same world space, such as an earlier far pass. */
  addScene(scene: Object3D): void;
  removeScene(scene: Object3D): void;
}

/** The original tests a square of 16 pixels. At 1080 pixels and 50°, this is its half angle, in radians. */
const LENSFLARE_HALF_ANGLE = 0.007;

const isLensflare = (node: Object3D): node is Lensflare => !!(node as Lensflare).createReader;

/** A mesh that draws nothing and sorts last. Its turn comes inside the scene's pass, before any resolve or tone map. */
function createMarker(): { group: Group; mesh: Mesh<BufferGeometry, RawShaderMaterial> } {
  const shaders = {
    vertexShader: 'void main(){gl_Position=vec4(0);}',
    fragmentShader: 'void main(){gl_FragColor=vec4(0);}',
  };
  const mesh = new Mesh(
    new BufferGeometry(),
    new RawShaderMaterial({ ...shaders, transparent: true, depthWrite: false }),
  );
  const group = new Group().add(mesh);
  for (const object of [mesh, group]) {
    object.renderOrder = Infinity;
    object.frustumCulled = false;
    object.layers.enableAll();
  }
  return { group, mesh };
}

function readView(renderer: WebGLRenderer, camera: Camera): ViewState {
  const target = renderer.getRenderTarget();
  const isDisplay = !target || 'isXRRenderTarget' in target;
  const colorSpace = target ? target.texture.colorSpace : renderer.outputColorSpace;
  const reversed = camera.reversedDepth === true;
  return {
    output: isDisplay && colorSpace === SRGBColorSpace ? 'srgb' : 'linear',
    pixelRatio: renderer.getPixelRatio(),
    layers: camera.layers.mask,
    depthTexture: target?.depthTexture ? glTextureOf(renderer, target.depthTexture) : null,
    depthEncoding: reversed ? 'reversed' : renderer.capabilities.logarithmicDepthBuffer ? 'logarithmic' : 'standard',
    depthZeroToOne: reversed,
  };
}

/**
 * Adds flares to a three.js scene. From now on, each `renderer.render(scene, camera)` draws them into whatever it
 * renders to: the canvas, or a composer's linear target before bloom and tone mapping.
 */
export function attachFlares(
  renderer: WebGLRenderer,
  scene: Scene,
  camera: CameraChoice<Camera>,
  options: HostOptions = {},
): ThreeFlares {
  if (renderer && 'isWebGPURenderer' in renderer) {
    throw new Error(
      "ecs-flare: three.js's WebGPURenderer is not supported, on either of its backends. Use WebGLRenderer.",
    );
  }
  if (!renderer?.getContext) reject('renderer', renderer, 'a WebGLRenderer of three.js');
  if (!scene?.isScene) reject('scene', scene, 'a Scene of three.js');
  const host = createWebGL2Host<Object3D, Camera>(renderer.getContext() as WebGL2RenderingContext, camera, options);
  const { sync } = host;
  let lensflares: LensflareReader | undefined;
  const marker = createMarker();
  let roots: Object3D[] = [scene];
  /** The cameras of the render that is under way. Mirrors and probes render the scene again inside it. */
  let eyes: Camera[] = [];
  let isMirrored = false;

  sync.reader = {
    isNode: (value) => !!(value as Object3D | undefined)?.isObject3D,
    childrenIfShown: (node) => (node.visible ? node.children : null),
    ownFlare(node) {
      if (!isLensflare(node)) return null;
      lensflares ??= node.createReader(host.device);
      return lensflares.read(node, renderer.getPixelRatio());
    },
    readLight(node, state) {
      readLight(node, state);
      if (!isLensflare(node)) return true;
      const eye = eyes[0].matrixWorld.elements;
      const away = Math.hypot(state.matrix[12] - eye[12], state.matrix[13] - eye[13], state.matrix[14] - eye[14]);
      // In steps, so that a moving light seldom has to be told.
      state.radius = LENSFLARE_HALF_ANGLE * 1.1 ** Math.round(Math.log(away) / Math.log(1.1));
      return true;
    },
    isMesh: (node) => (node as Mesh).isMesh === true && node !== marker.mesh,
    readOccluder: createOccluderReader(renderer, sync),
  };

  function drawEye(eye: Camera): void {
    if (!isMirrored) {
      host.update(roots);
      // The original is hidden by anything, so until the game marks occluders, everything is one.
      if (sync.everythingOccludes !== (!!lensflares && !sync.hasOccluders)) {
        sync.everythingOccludes = !sync.everythingOccludes;
        host.update(roots);
      }
      isMirrored = true;
    }
    const view = host.prepare(eye, readView(renderer, eye));
    setCamera(view, eye.matrixWorldInverse.elements, eye.projectionMatrix.elements);
    host.draw(view);
  }

  marker.mesh.onAfterRender = (_renderer, _scene, eye): void => {
    if (!eyes.includes(eye)) return;
    try {
      host.guest.borrow(() => drawEye(eye));
    } finally {
      const { gpu } = host.device;
      if (gpu) resendState(renderer, gpu, host.viewOf(eye)?.frame.scissor ?? null);
    }
  };

  // The marker is in the scene only while that renders, so the game never meets it.
  const hideMarker = (): void => {
    const at = scene.children.indexOf(marker.group);
    if (at >= 0) scene.children.splice(at, 1);
  };
  const showMarker = (caller: WebGLRenderer, _scene: Scene, eye: Camera): void => {
    hideMarker();
    const isHeadset = renderer.xr.isPresenting && eye === renderer.xr.getCamera();
    if (caller !== renderer || scene.overrideMaterial || !(isHeadset || host.accepts(eye))) return;
    eyes = (eye as ArrayCamera).cameras ?? [eye];
    isMirrored = false;
    scene.children.push(marker.group);
  };
  host.undo.push(
    hook(scene, 'onBeforeRender', showMarker),
    hook(scene, 'onAfterRender', hideMarker),
    hideMarker,
    () => {
      marker.mesh.geometry.dispose();
      marker.mesh.material.dispose();
    },
  );

  return Object.assign(host, {
    addScene(other: Object3D): void {
      if (!other?.isObject3D) reject('scene', other, 'a Scene of three.js');
      roots = [...new Set([...roots, other])];
    },
    removeScene(other: Object3D): void {
      roots = roots.filter((root) => root === scene || root !== other);
    },
  });
}
