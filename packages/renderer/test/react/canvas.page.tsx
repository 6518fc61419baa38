import { Flare, Flares, Occluder, useFlares, useFlareVisibility } from '@ecs-flare/renderer/react';
import { attachFlares } from '@ecs-flare/renderer/three-webgpu';
import { Canvas, useFrame, useThree } from '@react-three/fiber';
import { Bloom, EffectComposer } from '@react-three/postprocessing';
import { query } from 'bitecs';
import { Component, type ReactNode, StrictMode, Suspense, use, useLayoutEffect, useRef } from 'react';
import { createRoot } from 'react-dom/client';
import * as THREE from 'three';
import { WebGPURenderer } from 'three/webgpu';
import { copyCanvas } from '../../../../tools/src/scene/rigs.js';
import { centreOf, disc } from '../games/engine-scenes.js';
import { HEIGHT, WIDTH } from '../games/game.js';
import { pause } from '../games/probe.js';

const [DIM, BRIGHT] = [disc(0.2), disc(3)];

interface Stage {
  /** Renders the children in a canvas that only draws on demand, and resolves once that has asked for no frame for a while. */
  show(children: ReactNode): Promise<{ centre: number; beside: number }>;
  seen: { flares?: any; visibility?: { current: number }; frames: number; error?: string };
}

class Catch extends Component<{ seen: Stage['seen']; children: ReactNode }, { failed: boolean }> {
  static getDerivedStateFromError = () => ({ failed: true });
  override state = { failed: false };
  override componentDidCatch({ message }: Error) {
    this.props.seen.error = message;
  }
  override render() {
    return !this.state.failed && this.props.children;
  }
}

async function onStage<Result>(kind: string, body: (stage: Stage) => Promise<Result>) {
  const box = document.body.appendChild(document.createElement('div'));
  box.style.cssText = `width: ${WIDTH}px; height: ${HEIGHT}px`;
  const root = createRoot(box, { onCaughtError: () => undefined });
  const seen: Stage['seen'] = { frames: 0 };
  let picture = { centre: -1, beside: -1 };
  function Watch() {
    seen.flares = useFlares();

    useFrame(({ gl }) => {
      seen.frames++;
      // After Fiber has rendered, and before the browser takes the picture away.
      queueMicrotask(() => {
        const copy = copyCanvas(gl.domElement).getImageData(0, 0, WIDTH, HEIGHT);
        picture = { centre: centreOf(copy), beside: centreOf(copy, 20) };
      });
    });
    return null;
  }
  const gl = kind === 'WebGLRenderer' ? undefined : ({ canvas }: any) => new WebGPURenderer({ canvas }).init();
  async function show(children: ReactNode) {
    const before = seen.frames;
    root.render(
      <StrictMode>
        <Catch seen={seen}>
          <Canvas flat frameloop="demand" gl={gl as any} camera={{ fov: 90, position: [0, 0, 0.001] }}>
            <color attach="background" args={[0]} />
            <Flares
              adapter={kind === 'WebGPURenderer' ? attachFlares : undefined}
              view={{ skyDistance: 900 }}
              onError={(error) => console.error(error)}
            >
              <Watch />
              {children}
            </Flares>
          </Canvas>
        </Catch>
      </StrictMode>,
    );
    for (let tries = 0; seen.frames === before && !seen.error && tries < 200; tries++) await pause(50);
    for (let last = -1; last !== seen.frames; await pause(500)) last = seen.frames;
    return picture;
  }
  try {
    return await body({ show, seen });
  } finally {
    root.unmount();
    box.remove();
  }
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
    function Lamp({ color = 0xffffff, intensity = 1 }) {
      const lamp = useRef<THREE.PointLight>(null);
      seen.visibility = useFlareVisibility(lamp);
      return (
        <pointLight ref={lamp} args={[color]} position={[0, 0, -20]}>
          <Flare flare={DIM} intensity={intensity} light={{ radius: 1 }} />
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
    const gone = (await show(null)).centre;
    return { results, gone, lights: [...lights, count()], isSame: flares === seen.flares };
  });

/** A wall that loads, first inside an `Occluder` and then with the flare under the same boundary. */
export const suspended = (kind: string) =>
  onStage(kind, async ({ show }) => {
    const Loading = ({ until, x }: any) => use(until) !== null && wall(x);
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

export const withBloom = () =>
  onStage('WebGLRenderer', ({ show }) =>
    show(
      <directionalLight position={[0, 0, -1]}>
        <Flare flare={BRIGHT} />
        <EffectComposer multisampling={4}>
          <Bloom luminanceThreshold={1.5} mipmapBlur />
        </EffectComposer>
      </directionalLight>,
    ),
  );

export const withoutAdapter = () =>
  onStage('no adapter', async ({ show, seen }) => {
    // Fiber's own root reports what it catches.
    addEventListener('error', (event) => event.message.includes('adapter') && event.preventDefault());
    await show(null);
    return seen.error;
  });
