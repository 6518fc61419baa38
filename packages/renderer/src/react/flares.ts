import { addAfterEffect, type RootState, useStore, useThree } from '@react-three/fiber';
import { configureFlares, textureMask } from 'ecs-flare';
import {
  createContext,
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import type { Camera, Object3D, Scene, WebGLRenderer } from 'three';
import type { AttachedFlares, CameraChoice } from '../hosts/attached-flares.js';
import type { DrawingDevice } from '../planning/device.js';
import { attachFlares } from '../three/attach.js';
import type { SceneCalls, ThreeOptions } from '../three/options.js';
import { useStable } from './use-stable.js';

/** The flares of a canvas, on either renderer. */
export interface CanvasFlares extends AttachedFlares<Object3D, Camera, DrawingDevice>, SceneCalls {}

/** Props of `Flares`. A change of `method`, `flashLimit`, `maxFlares`, `camera`, `enabled` or a callback keeps the fades. */
export interface FlaresProps extends ThreeOptions {
  /** For a `WebGPURenderer`: the `attachFlares` of `@ecs-flare/renderer/three-webgpu`. Default: that for `WebGLRenderer`. */
  adapter?: (renderer: never, scene: Scene, camera: CameraChoice<Camera>, options: ThreeOptions) => CanvasFlares;
  /** Which cameras get flares. Default: the canvas's default camera, whichever that is. */
  camera?: CameraChoice<Camera>;
  /** False leaves the flares out. Default true. */
  enabled?: boolean;
  /** The part of the scene that holds each `Flare` and `Occluder`. */
  children?: ReactNode;
}

/** Null until the flares are attached, and undefined outside `Flares`. */
const FlaresContext = /* @__PURE__ */ createContext<CanvasFlares | null | undefined>(undefined);

/** Suspense and StrictMode run a child's effects again with the flares of its last render, which may have gone since. */
const disposed = /* @__PURE__ */ new WeakSet<CanvasFlares>();

/** Whether some flares can still be told things. */
export const isLive = (flares: CanvasFlares | null): flares is CanvasFlares => !!flares && !disposed.has(flares);

/** The flares of the nearest `Flares`, for all that `attachFlares` returns. Null in the first render. */
export function useFlares(): CanvasFlares | null {
  const flares = useContext(FlaresContext);
  if (flares === undefined) throw new Error('ecs-flare: Flare, Occluder and their hooks must be inside <Flares>.');
  return flares;
}

function attachToWebGL(
  renderer: WebGLRenderer,
  scene: Scene,
  camera: CameraChoice<Camera>,
  options: ThreeOptions,
): CanvasFlares {
  if ('isWebGPURenderer' in renderer) {
    throw new Error(
      'ecs-flare: this canvas has a WebGPURenderer. Pass <Flares adapter={attachFlares}>, from @ecs-flare/renderer/three-webgpu.',
    );
  }
  return attachFlares(renderer, scene, camera, options);
}

/** Under `frameloop="demand"`, asks for frames until the flares have settled. Returns the function that stops that. */
function keepRendering(flares: CanvasFlares, getState: () => RootState): () => void {
  return addAfterEffect(() => {
    const { frameloop, invalidate } = getState();
    // Inside its loop, Fiber drops a request that comes after the frame.
    if (frameloop === 'demand' && flares.needsFrame()) queueMicrotask(() => invalidate());
  });
}

/** Attaches flares to the scene of its `Canvas`. Put each `Flare` and `Occluder` somewhere inside it. */
export function Flares(props: FlaresProps): ReactElement {
  const {
    adapter = attachToWebGL,
    camera,
    enabled = true,
    children,
    method,
    flashLimit,
    maxFlares,
    onError,
    onProblem,
    clock,
    ...rest
  } = props;
  const store = useStore();
  const renderer = useThree(({ gl }) => gl);
  const scene = useThree((state) => state.scene);
  const [flares, setFlares] = useState<CanvasFlares | null>(null);
  const options = useStable(rest);
  const settings = useStable({
    method: method ?? textureMask(),
    flashLimit: flashLimit ?? false,
    maxFlares: maxFlares ?? Infinity,
  });
  const chosen = useStable(camera);
  const latest = useRef(props);
  useLayoutEffect(() => {
    latest.current = props;
  });

  useLayoutEffect(() => {
    const attached = adapter(renderer as never, scene, [], {
      ...options,
      onError: (error) => (latest.current.onError ?? console.error)(error),
      onProblem: (problem) =>
        latest.current.onProblem ? latest.current.onProblem(problem) : console.warn(problem.message),
      clock: () => latest.current.clock?.() ?? performance.now() / 1000,
    });
    const stop = keepRendering(attached, store.getState);
    setFlares(attached);
    return () => {
      stop();
      disposed.add(attached);
      attached.dispose();
      setFlares(null);
      store.getState().invalidate();
    };
  }, [adapter, renderer, scene, store, options]);

  useLayoutEffect(() => {
    if (!isLive(flares)) return;
    flares.enabled = enabled;
    flares.setCamera(chosen ?? ((eye): boolean => eye === store.getState().camera));
    configureFlares(flares.core, settings);
    store.getState().invalidate();
  }, [flares, enabled, chosen, settings, store]);

  return createElement(FlaresContext.Provider, { value: flares }, children);
}
