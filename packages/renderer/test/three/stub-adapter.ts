// The adapter's own reader and policy on three.js objects, with no GPU: lights are measured by ray casting.
import { rayCast } from 'ecs-flare';
import { createRecordingDevice } from 'ecs-flare/testing';
import * as THREE from 'three';
import { Host } from '../../src/hosts/host.js';
import { ThreeReader } from '../../src/three/scene-reader.js';
import { Turns } from '../../src/three/turns.js';

class StubAdapter extends Host<THREE.Object3D, THREE.Camera, any, any> {
  protected async prepareFor() {}
}

/** A scene with a sun 10° wide straight ahead of the camera. `render` plays a renderer's part in one frame. */
export function createStubAdapter(options: object = {}) {
  const errors: string[] = [];
  const recorder = createRecordingDevice();
  const device = Object.assign(recorder, {
    pictures: new Map(),
    picturesVersion: 0,
    onError: ({ message }: Error) => errors.push(message),
    stage() {},
    dispose() {},
  });
  const guest: any = { device, isLive: true, borrow: (work: () => void) => work(), useCovers() {}, collectAlpha() {} };
  const [scene, camera, sun] = [new THREE.Scene(), new THREE.PerspectiveCamera(90), new THREE.DirectionalLight()];
  const flares = new StubAdapter(guest, () => true, { method: rayCast(), ...options });
  const facts = { pixelRatio: () => 1, clips: () => false, uploadOf: () => ({}) };
  const turns = new Turns(flares, new ThreeReader(facts, device as any, [scene]), scene);
  sun.position.set(0, 0, -1);
  scene.add(sun);
  flares.addFlare(sun, { light: { angularDiameterDeg: 10 } });

  /** Returns the sun's visibility, and the objects that the engine was asked to draw. */
  function render(eye: THREE.Camera = camera) {
    const drawn: THREE.Object3D[] = [];
    const drawCovers = (covers: any) =>
      void drawn.push(...covers.flatMap(({ items }: any) => items.map(({ object }: any) => object)));
    for (const root of [scene, eye]) root.updateMatrixWorld();
    const plan = turns.plan(eye, { target: null, viewport: new THREE.Vector4(), clears: true }, () => undefined);
    turns.start(plan, null);
    for (const { entry, covers } of plan.turns) flares.finish(entry, covers, drawCovers, plan.draws);
    return { visibility: flares.readVisibility(sun, eye)?.value, drawn };
  }
  return { scene, camera, sun, flares, recorder, errors, render };
}
