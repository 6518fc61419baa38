import * as B from '@babylonjs/core';
import { type BabylonGame, createBabylonGame } from '../games/babylon.js';
import { addProbeSun } from '../games/engine-scenes.js';
import { play } from '../games/probe.js';
import { sheet } from './rig.js';

const standard = (fields = {}) => Object.assign(new B.StandardMaterial('standard'), fields);
const at = <Placed extends B.TransformNode>(node: Placed, x = 0, z = 10) =>
  Object.assign(node, { position: new B.Vector3(x, 0, z) });
const card = (material: B.Material | null = null) =>
  at(Object.assign(B.CreatePlane('card', { size: 8 }), { material }));
const shader = (scene: B.Scene, alpha: number) =>
  new B.ShaderMaterial(
    'haze',
    scene,
    {
      vertexSource:
        'attribute vec3 position; uniform mat4 worldViewProjection; void main() { gl_Position = worldViewProjection * vec4(position, 1); }',
      fragmentSource: `void main() { gl_FragColor = vec4(1, 1, 1, ${alpha}); }`,
    },
    { attributes: ['position'], uniforms: ['worldViewProjection'], needAlphaBlending: alpha < 1 },
  );

function whitePicture() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 4, height: 4 });
  Object.assign(canvas.getContext('2d')!, { fillStyle: '#fff' }).fillRect(0, 0, 4, 4);
  return canvas.toDataURL();
}

/** Each makes what stands before a sun 10° wide, in a left-handed scene. It may return the options of its mark too. */
const CASES: Record<string, (game: BabylonGame) => any> = {
  "the player's capsule around the eye": () => B.CreateCapsule('player', { radius: 1, height: 3 }),
  'a card seen from behind': () => Object.assign(card(), { rotation: new B.Vector3(0, Math.PI, 0) }),
  'a card nearer than the near plane': () => at(card(), 0, 0.3),
  'a card that its levels of detail cull': () => card().addLODLevel(2, null),
  'a card that a level replaces by its half': ({ scene }) => card().addLODLevel(2, sheet(scene)),
  'holes in a metallic-roughness material'({ scene }) {
    const baseTexture = B.RawTexture.CreateRGBATexture(
      new Uint8Array([9, 9, 9, 255, 9, 9, 9, 0]),
      2,
      1,
      scene,
      false,
      false,
      1,
    );
    baseTexture.hasAlpha = true;
    return card(
      Object.assign(new B.PBRMetallicRoughnessMaterial('leaves', scene), { baseTexture, transparencyMode: 1 }),
    );
  },
  'skin weights that do not sum to 1'({ scene }) {
    const mesh = at(card().bakeTransformIntoVertices(B.Matrix.Translation(30, 0, 0)), -30);
    mesh.skeleton = new B.Skeleton('rig', 'rig', scene);
    new B.Bone('root', mesh.skeleton);
    return mesh
      .setVerticesData('matricesIndices', new Array(16).fill(0))
      .setVerticesData('matricesWeights', new Array(4).fill([0.5, 0, 0, 0]).flat());
  },
  'a solid particle that has moved over the right half'({ scene }) {
    const system = new B.SolidParticleSystem('rocks', scene);
    const shape = sheet(scene);
    system.addShape(shape, 1, { positionFunction: (particle: B.SolidParticle) => particle.position.set(-12, 0, 0) });
    const mesh = at(Object.assign(system.buildMesh(), { material: shape.material }), 0);
    shape.dispose();
    scene.onAfterRenderObservable.add(() => {
      system.particles[0].position.x = 0;
      system.setParticles();
    });
    return mesh;
  },
  'an emptied pool of thin instances'() {
    const mesh = card();
    mesh.thinInstanceAdd(B.Matrix.Translation(9, 0, 0));
    return Object.assign(mesh, { thinInstanceCount: 0 });
  },
  'one marked instance of a blended card'() {
    const source = card(standard({ alpha: 0.5 }));
    return [0, 1].map((i) => at(source.createInstance('copy'), 0, 11 + i))[0];
  },
  'thin instances of a blended card without indices'() {
    const mesh = card(standard({ alpha: 0.5 })).convertToUnIndexedMesh();
    mesh.thinInstanceAdd([B.Matrix.Translation(9, 0, 0), B.Matrix.Identity()]);
    return mesh;
  },
  'instances of a blended card without indices'({ scene }) {
    const source = card(standard({ alpha: 0.5 })).convertToUnIndexedMesh();
    at(source.createInstance('copy'), 0, 11);
    return scene;
  },
  'a nearly clear shader': ({ scene }) => card(shader(scene, 0.02)),
  "the scene's clipping plane": ({ scene }) => Object.assign(scene, { clipPlane: new B.Plane(1, 0, 0, 0) }) && card(),
  'a mask that writes only depth': () => card(standard({ disableColorWrite: true })),
  'a sky that writes no depth': () =>
    Object.assign(B.CreateSphere('sky', { diameter: 180, sideOrientation: 1 }), {
      material: standard({ disableDepthWrite: true }),
    }),
  'a sky at infinite distance': () =>
    Object.assign(B.CreateBox('sky', { size: 90, sideOrientation: 1 }), { infiniteDistance: true }),
  'a sprite'({ scene }) {
    const manager = new B.SpriteManager('trees', whitePicture(), 1, 4, scene);
    Object.assign(new B.Sprite('tree', manager), { size: 4, position: new B.Vector3(2, 0, 10) });
    return manager;
  },
  'a point whose centre is outside the disc'({ scene }) {
    const mesh = at(new B.Mesh('cloud', scene), 2.5).setVerticesData('position', [0, 0, 0]);
    return Object.assign(mesh, { isUnIndexed: true, material: standard({ pointsCloud: true, pointSize: 36 }) });
  },
  'a shader with a stated opacity': ({ scene }) => [card(shader(scene, 1)), { opacity: 0.3 }],
  'a shader that is kept in the batch': ({ scene }) => [card(shader(scene, 0.02)), { path: 'batch' }],
  'a blended card among frozen meshes'({ scene }) {
    const mesh = card(standard({ alpha: 0.4 }));
    scene.onAfterRenderObservable.addOnce(() => {
      scene.freezeActiveMeshes();
      mesh.material!.freeze();
    });
    return mesh;
  },
};

export const visibility = (name: string) =>
  play(createBabylonGame({ leftHanded: true }), (game) => {
    const [object, options] = [CASES[name](game)].flat();
    game.flares.addOccluder(object, options);
    return addProbeSun(game)();
  });
