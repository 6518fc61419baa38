export type { Mat4, Vec3 } from './checks/arguments.js';
export type { FlareEmitterComponent, FlareEmitterOptions } from './components/flare-emitter.js';
export type { LampShapeComponent, LampShapeOptions } from './components/lamp-shape.js';
export type { LightSourceComponent, LightSourceOptions } from './components/light-source.js';
export type { MethodChoice } from './components/method-choice.js';
export type { OccluderComponent, OccluderOptions } from './components/occluder.js';
export type { FlareProblem } from './components/problems.js';
export type { AlphaMask, Mesh } from './components/resources.js';
export type { SunCameraComponent } from './components/sun-camera.js';
export type { FlareComponent } from './components/table.js';
export type { ColorInput } from './data/color.js';
export type { DepthEncoding, FlareDevice, ViewOutput } from './device/frame.js';
export { MAX_LIGHTS, MAX_OCCLUDERS } from './device/frame.js';
export type { OcclusionMethod, Reduction } from './device/passes.js';
export { createFlare } from './flare/create-flare.js';
export type { Flare } from './flare/flare.js';
export type {
  FlareDefinition,
  FlareElement,
  FlareElementKind,
  FlareInput,
  LensElement,
  LensSurface,
} from './format/definition.js';
export { FLARE_FORMAT_VERSION, MAX_LENS_SURFACES } from './format/definition.js';
export { MAX_FLARE_FILE_BYTES, parseFlare, serializeFlare } from './format/file.js';
export { validateFlare } from './format/validate.js';
export type { AlphaMaskOptions } from './geometry/alpha-mask.js';
export type { Bounds } from './geometry/box.js';
export type { MeshOptions } from './geometry/mesh.js';
export type { LensFile, ParseLensOptions } from './lens/files/parse-lens.js';
export { MAX_LENS_FILE_BYTES, parseLens } from './lens/files/parse-lens.js';
export type { RayCastOptions } from './methods/ray-cast/ray-cast.js';
export { rayCast } from './methods/ray-cast/ray-cast.js';
export type { TextureMaskOptions } from './methods/texture-mask/texture-mask.js';
export { textureMask } from './methods/texture-mask/texture-mask.js';
export type { PanoramaSun } from './panorama/find-sun.js';
export { findSun } from './panorama/find-sun.js';
export type { Panorama, Texels } from './panorama/panorama.js';
export { type Air, type AirSun, sunThroughAir } from './sky/sun-through-air.js';
export type { TransformSource } from './systems/pull-transforms.js';
export type { Horizon } from './views/horizon.js';
export { createHorizon } from './views/horizon.js';
export type { SunCamera } from './views/sun-camera.js';
export type { FlareView, ViewOptions, ViewStats } from './views/view.js';
export { configureView, resetFades, setCamera } from './views/view.js';
export {
  addFlareEmitter,
  addLampShape,
  addLightSource,
  addOccluder,
  getFlareEmitter,
  getLampShape,
  getLightSource,
  getOccluder,
  markOccluderChanged,
  setFlareEmitter,
  setLampShape,
  setLightSource,
  setOccluder,
} from './world/components.js';
export type { Flares, FlaresOptions, FlaresSettings } from './world/flares.js';
export { beginFrame, configureFlares, createFlares, disposeFlares } from './world/flares.js';
export { needsFrame } from './world/needs-frame.js';
export type { Nameable } from './world/resources.js';
export {
  createAlphaMask,
  createMesh,
  freeAlphaMask,
  freeMesh,
  registerNames,
  updateAlphaMask,
  updateMesh,
} from './world/resources.js';
export {
  computeSunCameras,
  cullOccluders,
  drawFlares,
  emitSprites,
  measureFlares,
  queuePasses,
  renderFlares,
  selectLights,
  submitPasses,
  submitSprites,
} from './world/schedule.js';
export { pullTransforms, setPosition, setTransform } from './world/transforms.js';
export { createView, freeView } from './world/views.js';
export type { VisibilityReading } from './world/visibility.js';
export { getCulledOccluders, getSunCamera, getVisibilityIndex, readVisibility } from './world/visibility.js';
