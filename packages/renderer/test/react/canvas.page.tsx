import { Flare, Occluder, useFlareVisibility } from '@ecs-flare/renderer/react';
import { useThree } from '@react-three/fiber';
import { query } from 'bitecs';
import { Suspense, useLayoutEffect, useRef } from 'react';
import * as THREE from 'three';
import { Sky } from 'three/addons/objects/Sky.js';
import { disc } from '../games/engine-scenes.js';
import { HEIGHT, WIDTH } from '../games/game.js';
import { equirectangular, skyWith } from '../sources/paint-sky.js';
import { onStage } from './stage.js';

const DIM = disc(0.2);

const settled = new WeakSet<Promise<unknown>>();

/** Suspends until a promise has resolved, as React 19's `use` does, which React 18 lacks. */
function waitFor(promise: Promise<unknown>): true {
  if (!settled.has(promise)) throw promise.then(() => settled.add(promise));
  return true;
}

const wall = (x: number) => (
  <mesh position={[x, 0, -10]}>
    <planeGeometry args={[8, 8]} />
    <meshBasicMaterial color={0} />
  </mesh>
);

/** The picture's middle after each change of the tree. */
export const changes = (kind: string) =>
  onStage(kind, async ({ show, seen }) => {
    function Lamp({ color = 0xffffff, intensity = 1, hasFlare = true }) {
      const lamp = useRef<THREE.PointLight>(null);
      seen.visibility = useFlareVisibility(lamp);
      return (
        <pointLight ref={lamp} args={[color]} position={[0, 0, -20]}>
          {hasFlare && <Flare flare={DIM} intensity={intensity} light={{ radius: 1 }} />}
        </pointLight>
      );
    }
    const tree = (lamp: object, x: number, enabled = true) => (
      <>
        <Lamp {...lamp} />
        <Occluder enabled={enabled}>{wall(x)}</Occluder>
      </>
    );
    const results: Record<string, number[]> = {};
    const steps = {
      open: tree({}, 9),
      half: tree({}, 4),
      hidden: tree({}, 0),
      unmarked: tree({}, 0, false),
      dimmed: tree({ intensity: 0.5 }, 9),
      'a new light': tree({ color: 0xffff00 }, 9),
    };
    for (const [name, children] of Object.entries(steps))
      results[name] = [(await show(children)).centre, seen.visibility!.current];
    const { flares } = seen;
    const count = () => query(flares.core.world, [flares.core.components.LightSource]).length;
    const lights = [count()];
    const gone = (await show(tree({ color: 0xffff00, hasFlare: false }, 9))).centre;
    return { results, gone, lights: [...lights, count()], isSame: flares === seen.flares };
  });

/** The picture's middle behind an unmarked wall: with no `Occluder`, with one elsewhere, and once that has gone. */
export const markThatGoes = (kind: string) =>
  onStage(kind, async ({ show }) => {
    const centres = [];
    for (const hasMark of [false, true, false]) {
      const tree = (
        <>
          <directionalLight position={[0, 0, -1]}>
            <Flare flare={DIM} />
          </directionalLight>
          {wall(0)}
          {hasMark && <Occluder>{wall(9)}</Occluder>}
        </>
      );
      centres.push((await show(tree)).centre);
    }
    return centres;
  });

/** The picture's middle in each frame after a wall has hidden a flare, and its intensity has changed too. */
export const changedInMidFade = (kind: string) =>
  onStage(kind, async ({ show, seen }) => {
    const tree = (intensity: number, x: number) => (
      <>
        <directionalLight position={[0, 0, -1]}>
          <Flare flare={DIM} intensity={intensity} fadeOutSeconds={0.5} />
        </directionalLight>
        <Occluder>{wall(x)}</Occluder>
      </>
    );
    await show(tree(1, 9));
    seen.centres.length = 0;
    await show(tree(0.99, 0));
    return seen.centres;
  });

/** A wall that loads, first inside an `Occluder` and then with the flare under the same boundary. */
export const suspended = (kind: string) =>
  onStage(kind, async ({ show }) => {
    const Loading = ({ until, x }: any) => waitFor(until) && wall(x);
    const sun = (
      <directionalLight position={[0, 0, -1]}>
        <Flare flare={DIM} />
      </directionalLight>
    );
    const centres = [];
    for (const x of [0, 9]) {
      const { promise: until, resolve: load } = (Promise as any).withResolvers();
      const occluder = (
        <Occluder>
          <Loading until={until} x={x} />
        </Occluder>
      );
      const tree = () =>
        x ? (
          <Suspense>
            {sun}
            {occluder}
          </Suspense>
        ) : (
          <>
            {sun}
            <Suspense>{occluder}</Suspense>
          </>
        );
      centres.push((await show(tree())).centre);
      load(1);
      centres.push((await show(tree())).centre);
    }
    return centres;
  });

/** A default camera that looks at a sun on the right. */
export const otherCamera = (kind: string) =>
  onStage(kind, async ({ show }) => {
    function Turned() {
      const set = useThree((state) => state.set);
      useLayoutEffect(
        () => set({ camera: new THREE.PerspectiveCamera(90, WIDTH / HEIGHT).rotateY(-Math.PI / 2) }),
        [set],
      );
      return null;
    }
    const tree = (isTurned: boolean) => (
      <directionalLight position={[1, 0, 0]}>
        <Flare flare={DIM} />
        {isTurned && <Turned />}
      </directionalLight>
    );
    return [(await show(tree(false))).centre, (await show(tree(true))).centre];
  });

export const withoutAdapter = () =>
  onStage('no adapter', async ({ show, seen }) => {
    // Fiber's own root reports what it catches.
    addEventListener('error', (event) => event.message.includes('adapter') && event.preventDefault());
    await show(null);
    return seen.error;
  });

/** The picture's middle, with a `<Flare>` in the scene whose environment has a sun there, and with one in a sky. */
export const pictured = (kind: string) =>
  onStage(kind, async ({ show }) => {
    const { data, width, height } = equirectangular(skyWith([0, 0, -1], 6, 100), 128);
    const panorama = new THREE.DataTexture(data, width, height, undefined, THREE.FloatType);
    Object.assign(panorama, { mapping: THREE.EquirectangularReflectionMapping, needsUpdate: true });
    const sky = new Sky();
    sky.material.uniforms.sunPosition.value.set(0, 0.01, -1);
    sky.material.visible = false;
    const flare = <Flare flare={DIM} light={{ color: [1, 1, 1], intensity: 1 }} />;
    const ofScene = await show(
      <>
        <primitive attach="environment" object={panorama} />
        {flare}
      </>,
    );
    return [ofScene.centre, (await show(<primitive object={sky}>{flare}</primitive>)).centre];
  });

/** The picture's middle under some props of `Flares`, and how many times it has attached. */
export const settingsMenu = (kind: string) =>
  onStage(kind, async ({ show, seen }) => {
    const lamp = (
      <pointLight position={[0, 0, -20]}>
        <Flare flare={DIM} />
      </pointLight>
    );
    const [centres, attached] = [[] as number[], new Set()];
    for (const props of [{ intensity: 0.5 }, { tint: new THREE.Color(0.5, 0.5, 0.5) }, {}]) {
      centres.push((await show(lamp, props)).centre);
      attached.add(seen.flares);
    }
    return { centres, attached: attached.size };
  });
