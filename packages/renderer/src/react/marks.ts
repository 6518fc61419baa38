import { useThree } from '@react-three/fiber';
import { createElement, type ReactElement, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import type { Object3D } from 'three';
import type { HostOccluderOptions } from '../adapter/attached-flares.js';
import type { HostFlareOptions } from '../adapter/light-entity.js';
import { isLive } from './attachments.js';
import { useFlares } from './flares.js';
import { useStable } from './use-stable.js';

/** Gives the light, the mesh or the model that it is a child of a flare. Its props are the options of `addFlare`. */
export function Flare(props: HostFlareOptions): ReactElement {
  const flares = useFlares();
  const invalidate = useThree((state) => state.invalidate);
  // A parent such as drei's `SpotLight` gives its children props of its own.
  const { flare, scale, intensity, fadeInSeconds, fadeOutSeconds, layers, light, maxLamps } = props;
  const options = useStable({ flare, scale, intensity, fadeInSeconds, fadeOutSeconds, layers, light, maxLamps });
  const anchor = useRef<Object3D>(null);
  const [owner, setOwner] = useState<Object3D | null>(null);

  // Fiber makes a new parent when its args change, and moves the children over.
  useLayoutEffect(() => {
    const object = anchor.current as Object3D;
    const follow = (): void => setOwner(object.parent);
    follow();
    object.addEventListener('added', follow);
    return () => object.removeEventListener('added', follow);
  }, []);

  useLayoutEffect(() => {
    if (!isLive(flares) || !owner) return;
    return () => {
      flares.removeFlare(owner);
      invalidate();
    };
  }, [flares, owner, invalidate]);

  // Apart from the removal, so that a prop which changes in each frame keeps the light.
  useLayoutEffect(() => {
    if (!isLive(flares) || !owner) return;
    flares.addFlare(owner, options);
    invalidate();
  }, [flares, owner, options, invalidate]);

  return createElement('object3D', { ref: anchor });
}

/** Props of `Occluder`. */
export interface OccluderProps extends HostOccluderOptions {
  /** False stops its children from hiding lights, also inside another `Occluder`. Default true. */
  enabled?: boolean;
  /** The objects that hide lights. */
  children?: ReactNode;
}

/** A group whose children hide lights, also those that load later. While none is mounted, the whole scene does. */
export function Occluder({ enabled = true, children, ...rest }: OccluderProps): ReactElement {
  const flares = useFlares();
  const invalidate = useThree((state) => state.invalidate);
  const options = useStable(rest);
  const group = useRef<Object3D>(null);

  useLayoutEffect(() => {
    const object = group.current;
    if (!isLive(flares) || !object) return;
    return () => {
      flares.forgetOccluder(object);
      invalidate();
    };
  }, [flares, invalidate]);

  useLayoutEffect(() => {
    if (!isLive(flares) || !group.current) return;
    if (enabled) flares.addOccluder(group.current, options);
    else flares.removeOccluder(group.current);
    invalidate();
  }, [flares, enabled, options, invalidate]);

  return createElement('group', { ref: group }, children);
}

/** Makes all of the scene that it is in hide lights, also beside an `Occluder`. It adds no group. */
export function SceneOccluder(props: HostOccluderOptions): null {
  const flares = useFlares();
  const scene = useThree((state) => state.scene);
  const invalidate = useThree((state) => state.invalidate);
  const options = useStable(props);

  useLayoutEffect(() => {
    if (!isLive(flares)) return;
    flares.addOccluder(scene, options);
    invalidate();
    return () => {
      flares.forgetOccluder(scene);
      invalidate();
    };
  }, [flares, scene, options, invalidate]);

  return null;
}
