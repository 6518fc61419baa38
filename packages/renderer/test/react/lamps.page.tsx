import { Flare } from '@ecs-flare/renderer/react';
import { Instance, Instances } from '@react-three/drei';
import { query } from 'bitecs';
import { cloneElement } from 'react';
import * as THREE from 'three';
import { disc } from '../games/engine-scenes.js';
import { onStage } from './stage.js';

const BULB = {
  geometry: new THREE.SphereGeometry(0.5),
  material: new THREE.MeshStandardMaterial({ emissive: 0xff0000 }),
};
const UNLIT = { geometry: BULB.geometry, material: new THREE.MeshBasicMaterial() };

const flare = <Flare flare={disc(0.2)} scale={4} fadeInSeconds={0} />;

const model = new THREE.Group().add(...[0, 3].map((x) => new THREE.Mesh(BULB.geometry, BULB.material).translateX(x)));

const Lavish = ({ children }: any) => (
  <pointLight>{cloneElement(children, { spotlightRef: {}, debug: false })}</pointLight>
);

const TREES = {
  'a model': <primitive object={model}>{flare}</primitive>,
  Instances: (
    <Instances {...BULB}>
      <Instance />
      <Instance position-x={3} />
      {flare}
    </Instances>
  ),
  'one Instance': (
    <Instances {...UNLIT}>
      <Instance color="red">{flare}</Instance>
      <Instance position-x={3} />
    </Instances>
  ),
  'a group of Instance': (
    <Instances {...BULB}>
      <group>
        <Instance />
        <Instance position-x={3} />
        {flare}
      </group>
      <Instance position-x={6} />
    </Instances>
  ),
  'a parent that adds props': <Lavish>{flare}</Lavish>,
};

/** For each tree: the x of each light, whether all are red, and whether a flare shows beside the one in the middle. */
export const lampsIn = (kind: string) =>
  onStage(kind, async ({ show, seen }) => {
    const found: Record<string, object> = {};
    for (const [name, tree] of Object.entries(TREES)) {
      const { beside } = await show(
        <group key={name} position-z={-8}>
          {tree}
        </group>,
      );
      if (seen.error) throw new Error(seen.error);
      const { world, components } = seen.flares.core;
      const { position, color } = components.LightSource;
      const lights = [...query(world, [components.LightSource])];
      const xs = lights.map((entity) => Math.round(position[entity][0]) + 0).sort();
      found[name] = { xs, isRed: lights.every((entity) => !color[entity][1]), flares: beside > 20 };
    }
    return found;
  });
