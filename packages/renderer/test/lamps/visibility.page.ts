import * as THREE from 'three';
import { createDice, type Dice } from '../games/oracle.js';
import { shoot } from '../games/probe.js';
import type { Host } from '../games/rig.js';
import { withKit } from './kit.js';

const LAMPS: Record<string, (dice: Dice) => THREE.BufferGeometry> = {
  ball: (dice) => new THREE.SphereGeometry(dice.between(0.3, 0.9), 32, 16),
  tube(dice) {
    const radius = dice.between(0.05, 0.15);
    return new THREE.CylinderGeometry(radius, radius, dice.between(1.5, 3), 12);
  },
  panel: (dice) => new THREE.BoxGeometry(dice.between(1, 3), dice.between(0.5, 1.5), 0.03),
  headlamp: (dice) => new THREE.SphereGeometry(1, 32, 16).scale(dice.between(0.8, 1.5), dice.between(0.3, 0.6), 0.2),
  box: (dice) => new THREE.BoxGeometry(dice.between(0.5, 2), dice.between(0.5, 1), dice.between(0.3, 1)),
};

const BOARDS = 4;

const turned = (geometry: THREE.BufferGeometry, dice: Dice, tilt: number) =>
  geometry.rotateX(dice.between(-tilt, tilt)).rotateY(dice.between(-tilt, tilt)).rotateZ(dice.between(0, Math.PI));

/** For a lamp of each kind and seed, behind one board after another: the part of its pixels that show, and its visibility. */
export const trials = (host: Host, seeds: number[]) =>
  withKit(host, {}, async (kit) => {
    const results = [];
    const countLit = () => (shoot(kit.game, false).data as Uint8Array).filter((n, i) => i % 4 === 0 && n > 128).length;
    kit.game.resize(400, 400, 1);
    for (const seed of seeds) {
      const dice = createDice(seed);
      for (const [kind, create] of Object.entries(LAMPS)) {
        const geometry = turned(create(dice), dice, 0.6).translate(0, 0, -5);
        const lamp = kit.flare(kit.mesh(geometry, { emissive: [1, 1, 1], isStandard: true }));
        await kit.settle();
        const whole = countLit();
        for (let i = 0; i < BOARDS; i++) {
          // The last is large, and hides most lamps wholly.
          const [size, shift] = i < BOARDS - 1 ? [1, 0.8] : [2, 0.2];
          const plane = new THREE.PlaneGeometry(size * dice.between(0.4, 1.6), size * dice.between(0.8, 2));
          turned(plane, dice, 0.2).translate(dice.between(-shift, shift), dice.between(-shift, shift), -3.2);
          const board = kit.mesh(plane, { isStandard: true });
          const measured = await kit.visibilityOf(lamp);
          const shown = countLit() / whole;
          results.push({ seed, kind, shown, measured, added: shown ? null : await kit.added() });
          kit.remove(board);
        }
        kit.remove(lamp);
      }
    }
    return results;
  });
