// Builds the same models in either engine, from three's geometries. Places are right-handed, and the eye looks along -z.
import * as B from '@babylonjs/core';
import { query } from 'bitecs';
import * as THREE from 'three';
import type { GameOptions } from '../games/game.js';
import { AT_ONCE, difference, runUntilSettled, shoot } from '../games/probe.js';
import { type Host, inGame } from '../games/rig.js';

/** A black material. In Babylon.js it is a PBR one, unless `isStandard`. */
export interface Paint {
  emissive?: number[];
  map?: object;
  opacity?: number;
  isDoubleSided?: boolean;
  isStandard?: boolean;
}

/** An sRGB texture that is moved along u by `offset`. */
export interface MapOptions {
  flipY: boolean;
  offset?: number;
  uvSet?: number;
}

function threeKit({ scene }: any) {
  return {
    group(parent = scene) {
      const group = new THREE.Group();
      parent.add(group);
      return group;
    },
    mesh(
      geometry: THREE.BufferGeometry,
      { emissive = [0, 0, 0], map, opacity = 1, isDoubleSided }: Paint,
      parent = scene,
    ) {
      const material = new THREE.MeshLambertMaterial({ color: 0, opacity, transparent: opacity < 1 });
      Object.assign(material, { emissiveMap: map ?? null, side: isDoubleSided ? THREE.DoubleSide : THREE.FrontSide });
      material.emissive.fromArray(emissive);
      const mesh = new THREE.Mesh(geometry, material);
      parent.add(mesh);
      return mesh;
    },
    /** A point light, or a spot that shines down. */
    light(position: number[], isSpot = false) {
      const light = isSpot ? new THREE.SpotLight(0xffffff, 1, 0, 0.5) : new THREE.PointLight();
      if (isSpot) light.add((light as THREE.SpotLight).target.translateY(-1));
      scene.add(light);
      light.position.fromArray(position);
      return light;
    },
    map(canvas: HTMLCanvasElement, { flipY, offset = 0, uvSet = 0 }: MapOptions) {
      const texture = new THREE.CanvasTexture(canvas);
      Object.assign(texture, { flipY, channel: uvSet, colorSpace: THREE.SRGBColorSpace, wrapS: THREE.RepeatWrapping });
      texture.offset.x = offset;
      return { texture, upload: () => Object.assign(texture, { needsUpdate: true }) };
    },
    remove: (node: THREE.Object3D) => void node.removeFromParent(),
  };
}

/** In a left-handed scene the vertices are mirrored, or with `hasRoot` a root mirrors them, as that of a glTF file does. */
function babylonKit({ scene }: any, hasRoot: boolean) {
  const root = hasRoot ? Object.assign(new B.TransformNode('root', scene), { scaling: new B.Vector3(1, 1, -1) }) : null;
  const mirror = scene.useRightHandedSystem || root ? 1 : -1;
  return {
    group: (parent = root) => Object.assign(new B.TransformNode('group', scene), { parent }),
    mesh(geometry: THREE.BufferGeometry, paint: Paint, parent = root) {
      const { emissive = [0, 0, 0], map = null, opacity = 1, isDoubleSided, isStandard } = paint;
      const { position, normal, uv, uv1 } = geometry.attributes;
      const [positions, normals] = [position, normal].map(({ array }) =>
        array.map((n, i) => (i % 3 === 2 ? n * mirror : n)),
      );
      const indices = [...geometry.index!.array];
      const mesh = Object.assign(new B.Mesh('mesh', scene), { parent });
      if (mirror > 0) indices.reverse();
      Object.assign(new B.VertexData(), { positions, normals, indices, uvs: uv.array, uvs2: uv1?.array }).applyToMesh(
        mesh,
      );
      mesh.material = Object.assign(new (isStandard ? B.StandardMaterial : B.PBRMaterial)('paint', scene), {
        disableLighting: true,
        emissiveColor: B.Color3.FromArray(isStandard && map ? [0, 0, 0] : emissive),
        emissiveTexture: map,
        useEmissiveAsIllumination: !!map,
        alpha: opacity,
        backFaceCulling: !isDoubleSided,
      });
      return mesh;
    },
    light([x, y, z]: number[], isSpot = false) {
      const position = new B.Vector3(x, y, z * mirror);
      const light = isSpot
        ? new B.SpotLight('spot', position, B.Vector3.Down(), 1, 1, scene)
        : new B.PointLight('lamp', position, scene);
      return Object.assign(light, { parent: root });
    },
    map(canvas: HTMLCanvasElement, { flipY, offset = 0, uvSet = 0 }: MapOptions) {
      const texture = new B.DynamicTexture('map', canvas, scene);
      Object.assign(texture, { uOffset: offset, coordinatesIndex: uvSet, wrapU: B.Texture.WRAP_ADDRESSMODE });
      texture.update(flipY);
      return { texture, upload: () => texture.update(flipY) };
    },
    remove: (node: B.Node) => node.dispose(),
  };
}

const round = (value: number) => Math.round(value * 100) / 100 + 0;

function createKit(game: any, hasRoot: boolean) {
  const { flares, core } = game;
  const builders: Record<keyof ReturnType<typeof threeKit>, (...given: any[]) => any> = game.engine
    ? babylonKit(game, hasRoot)
    : threeKit(game);

  /** Renders until `needsFrame` says that all is known. */
  async function settle() {
    await runUntilSettled(game, 2);
    for (let frame = 0; flares.needsFrame(); frame++) {
      if (frame > 500) throw new Error('needsFrame has not ended.');
      await runUntilSettled(game, 1);
    }
  }

  return {
    ...builders,
    game,
    flares,
    settle,
    flare(node: any, options: object = {}) {
      flares.addFlare(node, { ...AT_ONCE, ...options });
      return node;
    },
    /** The lights of the world that shine, from left to right. */
    async lamps() {
      await settle();
      const { position, color, intensity } = core.components.LightSource;
      return [...query(core.world, [core.components.LightSource])]
        .filter((entity) => intensity[entity] > 0)
        .map((at) => ({ x: round(position[at][0]), y: round(position[at][1]), color: [...color[at]].map(round) }))
        .sort((a, b) => a.x - b.x);
    },
    /** The most that the flares add to a pixel, of 255. */
    async added() {
      await settle();
      return difference(shoot(game), shoot(game, false));
    },
    /** A reading comes some frames after it is first asked for. */
    async visibilityOf(node: object) {
      await settle();
      for (let frame = 0; frame < 4; frame++) {
        flares.readVisibility(node);
        await runUntilSettled(game, 1);
      }
      return flares.readVisibility(node)?.value ?? null;
    },
  };
}

export type Kit = ReturnType<typeof createKit>;

/** Runs `body` on a game whose whole scene hides lights. */
export const withKit = <Result>(host: Host, options: GameOptions & { hasRoot?: boolean }, body: (kit: Kit) => Result) =>
  inGame(host, { unmarked: true, ...options }, (game) => body(createKit(game, !!options.hasRoot)));
