import * as ours from '@ecs-flare/renderer/three';
import * as THREE from 'three';
import * as original from 'three/addons/objects/Lensflare.js';
import { centreOf, compare, lopsidedSprite } from '../games/engine-scenes.js';
import { HEIGHT, WIDTH } from '../games/game.js';
import { difference, pictureOf, play, runUntilSettled, shoot, trackObjects } from '../games/probe.js';
import { createThreeGame } from '../games/three.js';
import { basic, card, texture } from './rig.js';

export const sideBySide = (colorSpace: THREE.ColorSpace, pixelRatio: number, target: 'canvas' | 'rgba16f') =>
  play(createThreeGame({}), (game) => {
    const map = Object.assign(new THREE.CanvasTexture(lopsidedSprite(true)), { colorSpace });
    game.resize(WIDTH, HEIGHT, pixelRatio);
    game.setTarget(target);
    game.frame();
    const [theirs, mine] = [original, ours].map(({ Lensflare, LensflareElement }: any) => {
      const flare = new Lensflare();
      flare.addElement(new LensflareElement(map, 100, 0, new THREE.Color(1, 0.8, 0.6)));
      flare.addElement(new LensflareElement(map, 64, 0.6));
      flare.addElement(new LensflareElement(map, 40, 1, new THREE.Color(0.5, 1, 0.2)));
      flare.position.set(-12, 5, -20);
      game.scene.add(flare);
      const picture = shoot(game);
      flare.removeFromParent();
      return picture;
    });
    return compare(theirs, mine);
  });

export const unmarkedWall = () =>
  play(createThreeGame({ unmarked: true }), (game) => {
    const flare = new ours.Lensflare().translateZ(-20);
    const element = new ours.LensflareElement(new THREE.CanvasTexture(lopsidedSprite(true)), 60);
    flare.addElement(element);
    game.scene.add(flare);
    const wall = game.box([0, 0, -10], [4, 4, 1], { solid: false });
    const added = () => difference(shoot(game), shoot(game, false));
    const hidden = added();
    wall.remove();
    const open = added();
    element.color.setScalar(0);
    return { hidden, open, black: added() };
  });

const BEFORE_IT: Record<string, (flare: THREE.Object3D) => THREE.Object3D | undefined> = {
  nothing: () => undefined,
  'the far plane': (flare) => void flare.translateZ(-200),
  'the near plane': (flare) => void flare.translateZ(19.8),
  'a sprite': () => new THREE.Sprite(new THREE.SpriteMaterial({ color: 0 })).translateZ(-1),
  'a capsule around the eye': () => new THREE.Mesh(new THREE.CapsuleGeometry(1, 1), basic({ color: 0 })),
  'a pane that writes depth': () => card(basic({ color: 0, transparent: true, opacity: 0.1 })),
  'a wall that writes none': () => card(basic({ color: 0, depthWrite: false })),
  'a wall that all but touches it': () => card(basic({ color: 0 })).translateZ(-9.95),
  'a pane that all but touches it': () => card(basic({ color: 0, transparent: true })).translateZ(-9.95),
  'a hole': () => card(basic({ alphaTest: 0.5, map: texture(0, 0, 0, 0) })),
};

/** The light that the original and the stand-in add, with nothing marked. */
export const hiddenAlike = (name: string) =>
  play(createThreeGame({ unmarked: true }), async (game) => {
    game.renderer.setClearColor(0, 1);
    const peaks = [];
    for (const { Lensflare, LensflareElement } of [original, ours] as any[]) {
      const flare = new Lensflare().translateZ(-20);
      flare.addElement(new LensflareElement(texture(255, 255, 255, 255), 40));
      const group = new THREE.Group().add(flare, BEFORE_IT[name](flare) ?? new THREE.Group());
      game.scene.add(group);
      await runUntilSettled(game, 4);
      peaks.push(centreOf(pictureOf(game), 15));
      group.removeFromParent();
    }
    return peaks;
  });

/** An element gets its texture late, and then pulses under the flash limit. */
export const changing = () =>
  play(createThreeGame({ flashLimit: true }), (game) => {
    const [flare, element] = [new ours.Lensflare().translateZ(-20), new ours.LensflareElement(undefined, 40)];
    flare.addElement(element);
    game.scene.add(flare);
    const waiting = difference(shoot(game), shoot(game, false));
    element.texture = texture(255, 0, 0, 255);
    game.frame();
    const objects = trackObjects(game.gl);
    for (let i = 0; i < 30; i++) {
      element.size = 40 + Math.sin(i);
      game.frame();
    }
    return { waiting, peak: centreOf(pictureOf(game)), made: objects.size };
  });
