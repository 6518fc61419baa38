import { LineGeometry } from 'three/addons/lines/LineGeometry.js';
import { Line2 } from 'three/addons/lines/webgpu/Line2.js';
import * as TSL from 'three/tsl';
import * as THREE from 'three/webgpu';
import { addProbeSun } from '../games/engine-scenes.js';
import { difference, play, shoot } from '../games/probe.js';
import { createThreeWebGPUGame } from '../games/three-webgpu.js';
import { card, sheet, texture } from '../three/rig.js';

const node = (fields: object = {}) => Object.assign(new THREE.MeshBasicNodeMaterial(), fields);
const upperHalf = () => TSL.uv().y.greaterThan(0.5);

class Shifting extends THREE.MeshBasicNodeMaterial {
  override setupPosition(builder: any) {
    TSL.positionLocal.x.subAssign(4);
    return super.setupPosition(builder);
  }
}

/** Each makes what stands before a sun 10° wide. It may return the options of its mark too. */
const CASES: Record<string, () => any> = {
  'a stock node material': () => new THREE.Mesh(sheet(), new THREE.MeshStandardNodeMaterial()).translateZ(-10),
  'a card seen from behind': () => card(node({ colorNode: TSL.vec3(1) })).rotateY(Math.PI),
  'a positionNode': () => card(node({ positionNode: TSL.positionLocal.add(TSL.vec3(4, 0, 0)) })),
  'a subclass that moves its vertices': () => card(new Shifting()),
  'a maskNode': () => card(node({ maskNode: upperHalf() })),
  'a colorNode that discards': () =>
    card(
      node({
        colorNode: TSL.Fn(() => {
          upperHalf().discard();
          return TSL.vec3(1);
        })(),
      }),
    ),
  'an opacityNode': () => card(node({ transparent: true, opacityNode: TSL.float(0.3) })),
  'a fragmentNode': () => card(node({ transparent: true, fragmentNode: TSL.vec4(1, 0, 0, 0.2) })),
  'two blended faces': () =>
    new THREE.Mesh(
      new THREE.BoxGeometry(8, 8, 1),
      node({ transparent: true, opacity: 0.5, side: THREE.DoubleSide }),
    ).translateZ(-10),
  'an additive glow': () => card(node({ transparent: true, blending: THREE.AdditiveBlending })),
  'holes from a texture': () =>
    card(new THREE.MeshBasicMaterial({ alphaTest: 0.5, map: texture(9, 9, 9, 255, 9, 9, 9, 0) })),
  'a clipping group': () =>
    Object.assign(new THREE.ClippingGroup().add(card(node())), {
      clippingPlanes: [new THREE.Plane(new THREE.Vector3(0, 1, 0))],
    }),
  'a mask that writes only depth': () => card(node({ colorWrite: false, colorNode: TSL.vec3(1) })),
  'a sprite'() {
    const sprite = new THREE.Sprite(new THREE.SpriteNodeMaterial());
    sprite.scale.setScalar(4);
    return sprite.translateX(2).translateZ(-10);
  },
  'a fat line': () =>
    new Line2(
      new LineGeometry().setPositions([2.5, -9, -10, 2.5, 9, -10]),
      new THREE.Line2NodeMaterial({ linewidth: 36 }),
    ),
  'a morph'() {
    const geometry = sheet().translate(4, 0, 0);
    geometry.morphAttributes.position = [sheet().attributes.position];
    return Object.assign(new THREE.Mesh(geometry, node()).translateZ(-10), { morphTargetInfluences: [1] });
  },
  'a blended card in a bundle': () => new THREE.BundleGroup().add(card(node({ transparent: true, opacity: 0.4 }))),
  'a shader with a stated opacity': () => [card(node({ colorNode: TSL.vec3(1) })), { opacity: 0.3 }],
};

/** The sun's visibility behind each case, and how much measuring it changes the game's picture. */
export const visibilities = (forceWebGL: boolean) =>
  play(createThreeWebGPUGame({ context: { antialias: true } }, forceWebGL), async (game) => {
    const measure = addProbeSun(game, 0);
    const results: Record<string, number[]> = {};
    for (const [name, create] of Object.entries(CASES)) {
      const [object, options] = [create()].flat();
      game.scene.add(object);
      game.flares.addOccluder(object, options);
      const before = shoot(game, false);
      results[name] = [await measure(), difference(before, shoot(game))];
      object.removeFromParent();
    }
    return results;
  });
