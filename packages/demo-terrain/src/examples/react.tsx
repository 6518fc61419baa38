import { Flare, Flares } from '@ecs-flare/renderer/react';
import { Canvas, useFrame } from '@react-three/fiber';
import { vintage } from 'ecs-flare/presets';
import { type ReactElement, useRef } from 'react';
import type { Mesh } from 'three';

function Knot(): ReactElement {
  const knot = useRef<Mesh>(null);
  useFrame((_, seconds) => knot.current?.rotateZ(seconds * 0.4));
  return (
    <mesh ref={knot} position-x={-1}>
      <torusKnotGeometry args={[1.7, 0.3, 160, 16]} />
      <meshStandardMaterial roughness={0.4} />
    </mesh>
  );
}

export const App = (): ReactElement => (
  <Canvas camera={{ fov: 50, position: [0, 0, 8] }}>
    <color attach="background" args={[0x1b2c50]} />
    <hemisphereLight args={[0x8899cc, 0x221a11]} />
    <Flares>
      <directionalLight position={[-0.3, 0.17, -1]} intensity={3}>
        <Flare flare={vintage} light={{ angularDiameterDeg: 2 }} />
      </directionalLight>
    </Flares>
    <Knot />
  </Canvas>
);
