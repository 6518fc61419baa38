import * as ours from '@ecs-flare/renderer/three';
import * as THREE from 'three';
import * as original from 'three/addons/objects/Lensflare.js';
import { compare, lopsidedSprite } from '../games/engine-scenes.js';
import { HEIGHT, WIDTH } from '../games/game.js';
import { difference, play, shoot } from '../games/probe.js';
import { createThreeGame } from '../games/three.js';

export const sideBySide = (colorSpace: THREE.ColorSpace, pixelRatio: number, target: 'canvas' | 'rgba16f') =>
  play(createThreeGame({}), (game) => {
    const texture = Object.assign(new THREE.CanvasTexture(lopsidedSprite(true)), { colorSpace });
    game.resize(WIDTH, HEIGHT, pixelRatio);
    game.setTarget(target);
    game.frame();
    const [theirs, mine] = [original, ours].map(({ Lensflare, LensflareElement }: any) => {
      const flare = new Lensflare();
      flare.addElement(new LensflareElement(texture, 100, 0, new THREE.Color(1, 0.8, 0.6)));
      flare.addElement(new LensflareElement(texture, 64, 0.6));
      flare.addElement(new LensflareElement(texture, 40, 1, new THREE.Color(0.5, 1, 0.2)));
      flare.position.set(-12, 5, -20);
      game.scene.add(flare);
      const picture = shoot(game);
      flare.removeFromParent();
      return picture;
    });
    return compare(theirs, mine);
  });

export const unmarkedWall = () =>
  play(createThreeGame({}), (game) => {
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
