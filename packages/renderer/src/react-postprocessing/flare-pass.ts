import { useThree } from '@react-three/fiber';
import { createElement, type ReactElement, useLayoutEffect, useMemo } from 'react';
import type { DrawOptions } from '../adapter/attached-flares.js';
import { LinkedPass } from '../postprocessing/linked-pass.js';
import { isLive } from '../react/attachments.js';
import { useFlares } from '../react/flares.js';

/**
 * A child for the `EffectComposer` of `@react-three/postprocessing` that draws the flares at its place, and not after the
 * last effect. The composer must be inside `Flares`.
 */
export function FlarePass({ output }: DrawOptions): ReactElement {
  const flares = useFlares();
  const invalidate = useThree((state) => state.invalidate);
  // The composer lists its children before the flares are attached.
  const pass = useMemo(() => new LinkedPass({ output }), [output]);

  useLayoutEffect(() => {
    if (!isLive(flares)) return;
    pass.link.bind(flares);
    invalidate();
    return () => pass.dispose();
  }, [flares, pass, invalidate]);

  return createElement('primitive', { object: pass, dispose: null });
}
