import { useFrame } from '@react-three/fiber';
import { type RefObject, useRef } from 'react';
import type { Object3D } from 'three';
import { isLive } from './attachments.js';
import { useFlares } from './flares.js';

/** A light with no reading after this many frames is not being measured. */
const MAX_WAIT_FRAMES = 8;

/**
 * A ref with the raw visible fraction, 0 to 1, of an object that has a `Flare`. Read it in `useFrame`. It is a frame or
 * more old, is 0 while the light is not measured, and never renders the component again.
 */
export function useFlareVisibility(object: RefObject<Object3D | null>): { current: number } {
  const flares = useFlares();
  const visibility = useRef(0);
  /** The last frame in which the flares were still changing. */
  const changedAt = useRef(0);
  /** Whether this hook has asked for the coming frame. Any other may bring a change. */
  const isOurFrame = useRef(false);
  // A priority under 0 comes before the game's own callbacks, and leaves rendering to Fiber.
  useFrame(({ frameloop, invalidate }) => {
    if (!isLive(flares) || !object.current) return;
    const reading = flares.readVisibility(object.current);
    visibility.current = reading?.value ?? 0;
    if (frameloop !== 'demand') return;
    // Frames must go on until the copy from the GPU has caught up with the last change.
    const now = flares.core.clock.frameNumber;
    if (!isOurFrame.current || flares.needsFrame()) changedAt.current = now + 1;
    isOurFrame.current = now - (reading?.ageFrames ?? MAX_WAIT_FRAMES) < changedAt.current;
    if (isOurFrame.current) invalidate();
  }, -1);
  return visibility;
}
