import { addEntity } from 'bitecs';
import { addFlareEmitter, addLightSource, addOccluder, type Flares, type Mesh, setPosition } from 'ecs-flare';
import { headlamp } from 'ecs-flare/presets';
import { hash } from '../terrain/noise.js';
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
export function createTraffic(flares: Flares, box: Mesh): Traffic {
  const cars = Array.from({ length: CARS }, (_, i) => {
    const x = LANES[i % LANES.length];
    const way = x < 0 ? 1 : -1;
    const tall = hash(i, 1) > 0.8;
    const parts = [
      { foot: [x, 0.25, 0], size: [1.8, 0.65, 4.4], kind: 3 },
      { foot: [x, 0.9, 0], size: tall ? [1.8, 1.5, 3.6] : [1.55, 0.55, 2.2], kind: 3 },
    ].map((block) => ({ block, entity: addEntity(flares.world) }));
    for (const { block, entity } of parts) addOccluder(flares, entity, { mesh: box, scale: block.size });
    const lamps = [0, 1, 2, 3].map((corner) => {
      const entity = addEntity(flares.world);
      const end = corner < 2 ? way : -way;
      const color = corner < 2 ? [1, 1, 1] : [1, 0.03, 0.015];
      addLightSource(flares, entity, {
        type: 'spot',
        radius: 0.11,
        direction: [0, -0.03, end],
        innerConeDeg: 20,
        outerConeDeg: 75,
        color,
      });
      addFlareEmitter(flares, entity, { flare: headlamp, scale: corner < 2 ? 0.8 : 0.4 });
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
