import { rayCast } from 'ecs-flare';
import * as THREE from 'three';
import { Line2 } from 'three/addons/lines/Line2.js';
import { LineGeometry } from 'three/addons/lines/LineGeometry.js';
import { LineMaterial } from 'three/addons/lines/LineMaterial.js';
import { Reflector } from 'three/addons/objects/Reflector.js';
import { Sky } from 'three/addons/objects/Sky.js';
import { addProbeSun } from '../games/engine-scenes.js';
import { HEIGHT, WIDTH } from '../games/game.js';
import { AT_ONCE, play, runUntilSettled, texel } from '../games/probe.js';
import { createThreeGame, type ThreeGame } from '../games/three.js';
import { basic, card, sheet, texture } from './rig.js';

const at = <Placed extends THREE.Object3D>(object: Placed, x = 0, z = -10) => object.translateX(x).translateZ(z);
function scaled(object: THREE.Object3D, x: number, y: number, z: number) {
  object.scale.set(x, y, z);
  return object;
}
const shader = (vertex: string, fragment: string, fields = {}) =>
  new THREE.ShaderMaterial({
    vertexShader: `void main() { gl_Position = projectionMatrix * modelViewMatrix * vec4(${vertex}, 1.0); }`,
    fragmentShader: `uniform float alpha; void main() { gl_FragColor = vec4(1, 1, 1, ${fragment}); }`,
    ...fields,
  });
const fatLine = (x: number, linewidth: number) =>
  at(
    new Line2(
      new LineGeometry().setPositions([x, -9, 0, x, 9, 0]),
      new LineMaterial({ linewidth, resolution: new THREE.Vector2(WIDTH, HEIGHT) }),
    ),
  );
const point = (x: number, fields: object) =>
  at(
    new THREE.Points(
      new THREE.BufferGeometry().setFromPoints([new THREE.Vector3(x, 0, 0)]),
      new THREE.PointsMaterial(fields),
    ),
  );

/** Each makes what stands before a sun 10° wide. It may return the options of its mark too. */
const CASES: Record<string, (game: ThreeGame) => THREE.Object3D | [THREE.Object3D, object]> = {
  "the player's capsule around the eye": () => new THREE.Mesh(new THREE.CapsuleGeometry(1, 1)),
  'a card seen from behind': () => card(basic()).rotateY(Math.PI),
  'a mirrored card': () => scaled(card(basic()), -1, 1, 1),
  'a card nearer than the near plane': () => card(basic()).translateZ(9.7),
  'a card past the far plane': () => at(new THREE.Mesh(new THREE.PlaneGeometry(99, 99)), 0, -220),
  'a card with a scale of 0 along z': () => scaled(card(basic()), 1, 1, 0),
  'a blend with a small alpha test': () =>
    card(basic({ transparent: true, alphaTest: 0.01, map: texture(255, 255, 255, 51) })),
  "a material's clipping plane"({ renderer }) {
    renderer.localClippingEnabled = true;
    return card(basic({ clippingPlanes: [new THREE.Plane(new THREE.Vector3(1, 0, 0), 0)] }));
  },
  "the renderer's clipping plane"({ renderer }) {
    renderer.clippingPlanes = [new THREE.Plane(new THREE.Vector3(0, 1, 0), 0)];
    return card(basic());
  },
  'a mesh that writes neither colour nor depth': () => card(basic({ colorWrite: false, depthWrite: false })),
  'a mask that writes only depth': () => card(basic({ colorWrite: false })),
  'such a mask with a shader of its own': () => card(shader('position', '1', { colorWrite: false })),
  'a card that a stencil cuts to its right half'() {
    const stencil = { stencilWrite: true, stencilRef: 1 };
    const window = at(
      new THREE.Mesh(
        sheet(),
        basic({ ...stencil, colorWrite: false, depthWrite: false, stencilZPass: THREE.ReplaceStencilOp }),
      ),
    );
    return new THREE.Group().add(
      window,
      Object.assign(card(basic({ ...stencil, stencilFunc: THREE.EqualStencilFunc })), { renderOrder: 1 }),
    );
  },
  'a nearly clear shader': () => card(shader('position', '0.02', { transparent: true, depthWrite: false })),
  'a shader that moves a card from afar, never culled': () =>
    Object.assign(card(shader('position - vec3(50, 0, 0)', '1')).translateX(54), { frustumCulled: false }),
  'two cards that share a shader, each with its own uniform'() {
    const material = shader('position', 'alpha', { transparent: true, uniforms: { alpha: { value: 0 } } });
    const cards = [0.5, 0.2].map((value, i) =>
      Object.assign(card(material).translateZ(i), {
        onBeforeRender() {
          material.uniforms.alpha.value = value;
          material.uniformsNeedUpdate = true;
        },
      }),
    );
    return new THREE.Group().add(...cards);
  },
  'an inside-out sky that writes no depth': () =>
    new THREE.Mesh(new THREE.SphereGeometry(90).scale(1, 1, -1), basic({ depthWrite: false })),
  "three's Sky": () => scaled(new Sky(), 1e4, 1e4, 1e4),
  'a shader that pins itself to the far plane': () =>
    card(
      new THREE.ShaderMaterial({
        vertexShader: 'void main() { gl_Position = (projectionMatrix * modelViewMatrix * vec4(position, 1)).xyww; }',
      }),
    ),
  'a mirror': () => at(new Reflector(sheet(), { textureWidth: 8, textureHeight: 8 })),
  'a sprite': () => scaled(at(new THREE.Sprite(), 2), 4, 4, 4),
  'a sprite with no attenuation': () => at(new THREE.Sprite(new THREE.SpriteMaterial({ sizeAttenuation: false })), 5),
  'a fat line far to the side': () => fatLine(50, 1),
  'a fat line over the right half': () => fatLine(2.5, 36),
  'a point whose centre is outside the disc': () => point(2.5, { size: 36, sizeAttenuation: false }),
  'an attenuated point': () => point(2.5, { size: 5 }),
  'glass whose map makes its left half opaque': () =>
    card(new THREE.MeshPhysicalMaterial({ transmission: 1, transmissionMap: texture(0, 0, 0, 255, 255, 0, 0, 255) })),
  glass: () => card(new THREE.MeshPhysicalMaterial({ transmission: 0.7 })),
  'a card with a stated opacity': () => [card(basic()), { opacity: 0.3 }],
  'a shader with a stated opacity and tint': () => [
    card(shader('position', '1')),
    { opacity: 0.2, tint: [0.5, 0.25, 0] },
  ],
  'a shader that is kept in the batch': () => [
    card(shader('position', '0.02', { transparent: true })),
    { path: 'batch' },
  ],
  'a plain card that is sent to the engine': () => [at(new THREE.Mesh(sheet())), { path: 'engine' }],
};

export const visibility = (name: string) =>
  play(createThreeGame({ context: { stencil: true } }), (game) => {
    const [object, options] = [CASES[name](game)].flat() as [THREE.Object3D, object?];
    game.scene.add(object);
    game.flares.addOccluder(object, options);
    return addProbeSun(game)();
  });

/** A sun behind the eye, which three has therefore never drawn the occluder of. */
export const outOfSight = () =>
  play(createThreeGame({}), async (game) => {
    const sun = game.light({ toLight: [0, 0, 1], angularDiameterDeg: 10, alwaysMeasure: true }, AT_ONCE);
    game.scene.add(
      card(basic({ transparent: true, opacity: 0.25, map: texture(9, 9, 9, 255) }))
        .translateZ(20)
        .rotateY(Math.PI),
    );
    game.flares.addOccluder(game.scene);
    game.frame();
    return texel(game, sun).raw;
  });

/** The same blended card for a light with rays and one with a sun map. */
export const byRays = () =>
  play(createThreeGame({}), async (game) => {
    const lights = [rayCast(), null].map((method) => game.light({ toLight: [0, 0, -1], method }, AT_ONCE));
    game.scene.add(card(basic({ transparent: true, opacity: 0.25 })));
    game.flares.addOccluder(game.scene);
    await runUntilSettled(game, 2);
    return lights.map((light) => texel(game, light).raw);
  });

/** Twelve lamps behind one pane, with room for five draws in a frame. */
export const turns = () =>
  play(createThreeGame({ attach: { maxEngineDraws: 5 } }), (game) => {
    const lamps = Array.from({ length: 12 }, (_, i) =>
      game.light({ position: [i - 6, 0, -20], intensity: i === 7 ? 1 : 0.01 }, AT_ONCE),
    );
    const pane = card(basic({ transparent: true, opacity: 0.5 }));
    game.scene.add(pane);
    game.flares.addOccluder(pane);
    const run = (frames: number) =>
      Array.from({ length: frames }, () => {
        game.frame();
        return {
          draws: game.renderer.info.render.calls - 1,
          values: lamps.map((lamp) => +texel(game, lamp).raw.toFixed(1)),
        };
      });
    const first = run(4);
    pane.material.opacity = 0.2;
    return { first, later: run(20) };
  });

/** The names of what hides a sun, among things whose bounds all lie before it. */
export const hiders = () =>
  play(createThreeGame({}), (game) => {
    const sun = new THREE.DirectionalLight();
    sun.position.set(0, 0, -1);
    const things = {
      ring: at(new THREE.Mesh(new THREE.TorusGeometry(4, 0.2))),
      haze: card(shader('position', '0.5', { transparent: true })),
      half: at(new THREE.Mesh(sheet())),
      wall: card(basic()),
      aside: card(basic()).translateX(30),
    };
    for (const [name, thing] of Object.entries(things)) game.scene.add(Object.assign(thing, { name }));
    game.scene.add(sun);
    game.flares.addFlare(sun, AT_ONCE);
    game.flares.addOccluder(game.scene);
    game.frame();
    return game.flares.occludersOf(sun).map(({ name }) => name);
  });
