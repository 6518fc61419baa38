import { hash } from '../terrain/noise.js';

/** Metres between lamps, and between cross streets. `street.glsl` has the same numbers. */
export const LAMP_SPACING = 24;
export const BLOCK = 120;
export const LENGTH = 960;

/** A box that stands on `foot`. `kind` picks its look: 0 plain, 1 with windows, 2 a lamp's head, 3 a car, 4 a fence. */
export interface Block {
  foot: number[];
  size: number[];
  kind: number;
}

/** A boulevard along -z with cross streets. */
export interface Town {
  blocks: Block[];
  lamps: number[][];
  /** The feet of fence panels that face the road. */
  fences: number[][];
}

/** Lays out the town. It is the same each time. */
export function planTown(): Town {
  const town: Town = { blocks: [], lamps: [], fences: [] };
  const addLamp = (x: number, z: number, armX: number, armZ: number): void => {
    town.lamps.push([x + armX, 7.8, z + armZ]);
    town.blocks.push(
      { foot: [x, 0, z], size: [0.16, 8.2, 0.16], kind: 0 },
      { foot: [x + armX / 2, 8.1, z + armZ / 2], size: [Math.abs(armX) + 0.1, 0.1, Math.abs(armZ) + 0.1], kind: 0 },
      { foot: [x + armX, 7.66, z + armZ], size: [0.3, 0.28, 0.3], kind: 2 },
    );
  };
  for (const side of [-1, 1]) {
    for (let z = -12; z > -LENGTH; z -= LAMP_SPACING) addLamp(side * 9.5, z, -side * 1.5, 0);
    for (let z = -BLOCK; z >= -LENGTH; z -= BLOCK) {
      for (let x = 36; x < 440; x += LAMP_SPACING) addLamp(side * x, z + 6, 0, -1.5);
      for (let along = 18; along < BLOCK - 14; along += 8) town.fences.push([side * 12.5, 0, z + along]);
      for (let lot = 0; lot < 24; lot++) {
        const [a, b, c] = [1, 2, 3].map((salt) => hash(lot * side + side, z, salt));
        const height = 6 + c ** 3 * (22 - z / 14);
        const foot = [side * (34 + (lot >> 1) * 34), 0, z + 36 + (lot & 1) * 48];
        if (a > (z > -2 * BLOCK ? 0.55 : 0.4))
          town.blocks.push({ foot, size: [14 + b * 12, height, 18 + a * 16], kind: 1 });
      }
    }
  }
  return town;
}
