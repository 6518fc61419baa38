import { type Flares, setLightSource, setPosition } from 'ecs-flare';
import { hash } from '../terrain/noise.js';
import { CAR_SIZES, type Prefabs, spawn } from './prefabs.js';
import { type Block, LENGTH } from './town.js';

const CARS = 32;
const LANES = [-6, -2, 2, 6];

/** Cars that drive the boulevard. */
export interface Traffic {
  /** Their boxes, which `drive` moves. */
  blocks: Block[];
  drive(seconds: number): void;
}

/** Each car is two boxes, two white spots ahead and two red ones behind. */
export function createTraffic(flares: Flares, prefabs: Prefabs): Traffic {
  const cars = Array.from({ length: CARS }, (_, i) => {
    const x = LANES[i % LANES.length];
    const way = x < 0 ? 1 : -1;
    const parts = (['body', hash(i, 1) > 0.8 ? 'vanTop' : 'carTop'] as const).map((part) => {
      const block = { foot: [x, part === 'body' ? 0.25 : 0.9, 0], size: CAR_SIZES[part], kind: 3 };
      return { block, entity: spawn(flares, prefabs[part], block.foot) };
    });
    const lamps = [0, 1, 2, 3].map((corner) => {
      const entity = spawn(flares, corner < 2 ? prefabs.headLamp : prefabs.tailLamp, [x, 0, 0]);
      const end = corner < 2 ? way : -way;
      setLightSource(flares, entity, { direction: [0, -0.03, end] });
      return { entity, x: x + (corner & 1 ? 0.65 : -0.65), z: end * 2.32 };
    });
    return {
      parts,
      lamps,
      start: ((i >> 2) + hash(i, 2) * 0.7) * (LENGTH / 12),
      speed: way * (Math.abs(x) > 4 ? 11 : 16),
    };
  });
  const loop = (LENGTH * 2) / 3;
  return {
    blocks: cars.flatMap(({ parts }) => parts.map(({ block }) => block)),
    drive(seconds): void {
      for (const { parts, lamps, start, speed } of cars) {
        const z = -80 - ((((start - speed * seconds) % loop) + loop) % loop);
        for (const { block, entity } of parts) {
          block.foot[2] = z;
          setPosition(flares, entity, block.foot);
        }
        for (const lamp of lamps) setPosition(flares, lamp.entity, [lamp.x, 0.68, z + lamp.z]);
      }
    },
  };
}
