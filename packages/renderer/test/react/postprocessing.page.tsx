import { Flare } from '@ecs-flare/renderer/react';
import { Bloom, EffectComposer } from '@react-three/postprocessing';
import { disc } from '../games/engine-scenes.js';
import { onStage } from './stage.js';

export const withBloom = () =>
  onStage('WebGLRenderer', ({ show }) =>
    show(
      <directionalLight position={[0, 0, -1]}>
        <Flare flare={disc(3)} />
        <EffectComposer multisampling={4}>
          <Bloom luminanceThreshold={1.5} mipmapBlur />
        </EffectComposer>
      </directionalLight>,
    ),
  );
