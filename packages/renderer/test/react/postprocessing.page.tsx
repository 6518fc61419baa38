import { Flare } from '@ecs-flare/renderer/react';
import { FlarePass } from '@ecs-flare/renderer/react-postprocessing';
import { Bloom, EffectComposer, ToneMapping } from '@react-three/postprocessing';
import { disc } from '../games/engine-scenes.js';
import { onStage } from './stage.js';

export const withBloom = () =>
  onStage('WebGLRenderer', ({ show }) =>
    show(
      <directionalLight position={[0, 0, -1]}>
        <Flare flare={disc(3)} />
        <EffectComposer multisampling={4}>
          <FlarePass />
          <Bloom luminanceThreshold={1.5} mipmapBlur />
        </EffectComposer>
      </directionalLight>,
    ),
  );

export const afterEffects = (hasPass: boolean) =>
  onStage('WebGLRenderer', ({ show }) =>
    show(
      <directionalLight position={[0, 0, -1]}>
        <Flare flare={disc(0.2)} />
        <EffectComposer multisampling={4}>
          <Bloom luminanceThreshold={0} mipmapBlur />
          <ToneMapping />
          {hasPass && <FlarePass />}
        </EffectComposer>
      </directionalLight>,
    ),
  );
