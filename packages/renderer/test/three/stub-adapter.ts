// The adapter's own reader and policy on three.js objects, with no GPU: lights are measured by ray casting.
import { rayCast } from 'ecs-flare';
import { createRecordingDevice } from 'ecs-flare/testing';
import * as THREE from 'three';
import { Adapter } from '../../src/adapter/adapter.js';
import { ImageStore } from '../../src/planning/image-store.js';
import { Eyes } from '../../src/three/eyes.js';
import { ThreeReader } from '../../src/three/scene-reader.js';
import { stateOf } from '../../src/three/view-state.js';

/** An adapter that joins no engine's frame. */
export class StubAdapter<Node extends object, Camera extends object> extends Adapter<Node, Camera, any, any> {
  override get isAttached() {
    return true;
  }
  protected async prepareFor() {}
  protected drawFor() {}
  protected guessCamera = () => null;
}

/** A shared device that only records. */
export function createStubDevice() {
  const errors: string[] = [];
  const recorder = createRecordingDevice();
  const device = Object.assign(recorder, {
    images: new ImageStore(),
    onError: ({ message }: Error) => errors.push(message),
    stage() {},
    dispose() {},
  });
  const shared: any = {
    device,
    isLive: true,
    borrow: (work: () => void) => work(),
    useEngineTiles() {},
    collectTextures() {},
  };
  return { errors, recorder, shared };
}

/** A scene with a sun 10° wide straight ahead of the camera. `render` plays a renderer's part in one frame. */
export function createStubAdapter(options: object = {}, scene = new THREE.Scene()) {
  const { errors, recorder, shared } = createStubDevice();
  const [camera, sun] = [new THREE.PerspectiveCamera(90), new THREE.DirectionalLight()];
  const facts = {
    pixelRatio: () => 1,
    clips: () => false,
    upload() {},
    uploadOf: () => ({}),
    backEnd: () => 'WebGLRenderer' as const,
  };
  const reader = new ThreeReader(facts, shared, [scene]);
  const flares = new StubAdapter<THREE.Object3D, THREE.Camera>({
    shared,
    reader,
    camera: undefined,
    options: { method: rayCast(), ...options },
    depthAdvice: '',
  });
  const eyes = new Eyes(flares, reader, scene);
  sun.position.set(0, 0, -1);
  scene.add(sun);
  flares.addFlare(sun, { light: { angularDiameterDeg: 10 } });

  /** Returns the sun's visibility, and the objects that the engine was asked to draw. */
  function render(eye: THREE.Camera = camera) {
    const drawn: THREE.Object3D[] = [];
    function drawTiles(engineTiles: any) {
      drawn.push(...engineTiles.flatMap(({ items }: any) => items.map(({ object }: any) => object)));
      return { isComplete: true };
    }
    eyes.updateScene(eye);
    for (const { pass } of eyes.select(eye, [stateOf(eye)], () => undefined).eyes) {
      pass.queue(null);
      pass.finish(drawTiles, true);
    }
    return { visibility: flares.readVisibility(sun, eye)?.value, drawn };
  }
  return { scene, camera, sun, flares, recorder, errors, render, shared, facts };
}
