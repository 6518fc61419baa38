import { Flare, Occluder, SceneOccluder } from '@ecs-flare/renderer/react';
import { MeshTransmissionMaterial, PerspectiveCamera, RenderTexture, View } from '@react-three/drei';
import { createPortal, useFrame } from '@react-three/fiber';
import { useMemo } from 'react';
import * as THREE from 'three';
import { disc } from '../games/engine-scenes.js';
import { onStage } from './stage.js';

const DIM = disc(0.2);

const sun = (
  <directionalLight position={[0, 0, -1]}>
    <Flare flare={DIM} />
  </directionalLight>
);

const black = <color attach="background" args={[0]} />;

const card = (material = <meshBasicMaterial color={0} />) => (
  <mesh position={[0, 0, -10]}>
    <planeGeometry args={[8, 8]} />
    {material}
  </mesh>
);

function Portal({ children }: any) {
  const scene = useMemo(() => new THREE.Scene(), []);
  useFrame(({ gl, camera }) => gl.render(scene, camera), 1);
  return createPortal(children, scene);
}

const TREES = {
  'a portal': () => (
    <Portal>
      {black}
      {sun}
    </Portal>
  ),
  'a View': () => (
    <View track={{ current: document.querySelector('canvas')! }}>
      {black}
      {sun}
    </View>
  ),
  'a RenderTexture': () =>
    card(
      <meshBasicMaterial>
        <RenderTexture attach="map" width={128} height={128}>
          <PerspectiveCamera makeDefault />
          {sun}
        </RenderTexture>
      </meshBasicMaterial>,
    ),
  'a MeshTransmissionMaterial': () => (
    <>
      {sun}
      <Occluder>{card(<MeshTransmissionMaterial resolution={32} samples={1} roughness={0} color="white" />)}</Occluder>
    </>
  ),
  'a SceneOccluder': () => (
    <>
      {sun}
      {card()}
      <SceneOccluder />
    </>
  ),
};

export const centreWith = (tree: keyof typeof TREES) =>
  onStage('WebGLRenderer', async ({ show }) => {
    await show(TREES[tree]());
    return (await show(TREES[tree]())).centre;
  });
