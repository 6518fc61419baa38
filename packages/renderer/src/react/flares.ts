import { useStore, useThree } from '@react-three/fiber';
import { textureMask } from 'ecs-flare';
import { toRgb } from 'ecs-flare/internal';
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
import type { Camera, Scene, WebGLRenderer } from 'three';
import type { CameraChoice } from '../adapter/attached-flares.js';
import { attachFlares } from '../three/attach.js';
import type { ThreeOptions } from '../three/options.js';
import { Attachments, isLive } from './attachments.js';
import type { CanvasFlares } from './canvas-flares.js';
import { useStable } from './use-stable.js';

/** Props of `Flares`. A change of `intensity`, `tint`, `method`, `flashLimit`, `maxFlares`, `camera`, `enabled` or a callback keeps the fades. */
export interface FlaresProps extends ThreeOptions {
  /** For a `WebGPURenderer`: the `attachFlares` of `@ecs-flare/renderer/three-webgpu`. Default: that for `WebGLRenderer`. */
  adapter?: (renderer: never, scene: Scene, camera: undefined, options: ThreeOptions) => CanvasFlares;
  /** Which cameras get flares. Default: each that renders the scene to the screen. */
  camera?: CameraChoice<Camera>;
  /** False leaves the flares out. Default true. */
  enabled?: boolean;
  /** The part of the scene that holds each `Flare` and `Occluder`. */
  children?: ReactNode;
}

/** Null until the flares are attached, and undefined outside `Flares`. */
const FlaresContext = /* @__PURE__ */ createContext<Attachments | null | undefined>(undefined);

/**
 * The flares of the nearest `Flares`, for all that `attachFlares` returns. In a portal with a scene of its own, they are
 * that scene's. Null in the first render.
 */
export function useFlares(): CanvasFlares | null {
  const attachments = useContext(FlaresContext);
  if (attachments === undefined) throw new Error('ecs-flare: Flare, Occluder and their hooks must be inside <Flares>.');
  const container = useThree((state) => state.scene);
  const [inPortal, setInPortal] = useState<CanvasFlares | null>(null);
  const isInPortal = !!attachments && container !== attachments.scene;

  useLayoutEffect(() => {
    if (!isInPortal || !isLive(attachments.own)) return;
    const { flares, release } = attachments.use(attachments.sceneOf(container));
    setInPortal(flares);
    return () => {
      release();
      setInPortal(null);
    };
  }, [isInPortal, attachments, container]);

  return isInPortal ? inPortal : (attachments?.own ?? null);
}

function attachToWebGL(renderer: WebGLRenderer, scene: Scene, camera: undefined, options: ThreeOptions): CanvasFlares {
  if ('isWebGPURenderer' in renderer) {
    throw new Error(
      'ecs-flare: this canvas has a WebGPURenderer. Pass <Flares adapter={attachFlares}>, from @ecs-flare/renderer/three-webgpu.',
    );
  }
  return attachFlares(renderer, scene, camera, options);
}

/** Attaches flares to the scene of its `Canvas`. Put each `Flare` and `Occluder` somewhere inside it. */
export function Flares(props: FlaresProps): ReactElement {
  const {
    adapter = attachToWebGL,
    camera,
    enabled = true,
    children,
    method,
    intensity = 1,
    tint = '#fff',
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
  const [attachments, setAttachments] = useState<Attachments | null>(null);
  const options = useStable(rest);
  const settings = useStable({
    method: method ?? textureMask(),
    intensity,
    // By value, since an engine's colour may have been changed in place.
    tint: toRgb(tint),
    flashLimit: flashLimit ?? false,
    maxFlares: maxFlares ?? Infinity,
  });
  const chosen = useStable(camera);
  const latest = useRef(props);
  useLayoutEffect(() => {
    latest.current = props;
  });

  useLayoutEffect(() => {
    const attach = (to: Scene): CanvasFlares =>
      adapter(renderer as never, to, undefined, {
        ...options,
        onError: (error) => (latest.current.onError ?? console.error)(error),
        onProblem: (problem) =>
          latest.current.onProblem ? latest.current.onProblem(problem) : console.warn(problem.message),
        clock: () => latest.current.clock?.() ?? performance.now() / 1000,
      });
    const attached = new Attachments(attach, scene, store.getState);
    setAttachments(attached);
    return () => {
      attached.dispose();
      setAttachments(null);
      store.getState().invalidate();
    };
  }, [adapter, renderer, scene, store, options]);

  useLayoutEffect(() => {
    attachments?.configure({ enabled, camera: chosen, settings });
    store.getState().invalidate();
  }, [attachments, enabled, chosen, settings, store]);

  return createElement(FlaresContext.Provider, { value: attachments }, children);
}
