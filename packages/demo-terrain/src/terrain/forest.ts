import { addEntity } from 'bitecs';
import { addOccluder, createAlphaMask, createMesh, type Flares, setTransform } from 'ecs-flare';
import { mat4 } from 'gl-matrix';
import { crossedCards } from '../app/shapes.js';
import { heightAt } from './land.js';
import { hash, noise } from './noise.js';

/** The shape of each tree. */
export const TREE = crossedCards(2);

/** The trees, as the instances of `tree.vert.glsl` and as occluders. */
export interface Forest {
  picture: ImageData;
  placing: Float32Array;
  extent: Float32Array;
  /** Leans each tree's occluder in the wind. */
  sway(seconds: number): void;
}

/** A spruce, stroke by stroke. Row 0 is its foot. */
function paintSpruce(): ImageData {
  const context = new OffscreenCanvas(256, 512).getContext('2d') as OffscreenCanvasRenderingContext2D;
  const stroke = (width: number, green: number, ...ends: [number, number, number, number]): void => {
    Object.assign(context, { lineWidth: width, strokeStyle: `rgb(0 ${green} 0)`, lineCap: 'round' });
    context.stroke(new Path2D(`M${ends[0]} ${ends[1]}L${ends[2]} ${ends[3]}`));
  };
  stroke(9, 20, 128, 0, 128, 300);
  stroke(4, 40, 128, 300, 128, 506);
  for (let bough = 0; bough < 110; bough++) {
    const y = 62 + bough * 4;
    const length =
      (bough % 2 ? 1 : -1) * (508 - y) * 0.27 * (0.45 + 0.55 * hash(bough, 1)) * (0.8 + 0.2 * Math.sin(y / 6));
    for (let t = 0; t < 1; t += 2 / (Math.abs(length) + 4)) {
      const [x, droop] = [128 + length * t, y - Math.abs(length) * (0.62 * t - 0.33 * t ** 3)];
      const twig = (4 + 13 * hash(bough, t * 999)) * (1.15 - t) * (1.25 - y / 512);
      stroke(2.4, 40 + 190 * t * hash(t * 999, bough), x, droop + 2, x + length * 0.05, droop - twig);
    }
  }
  return context.getImageData(0, 0, 256, 512);
}

/** Plants trees in groves on the gentler slopes. `clearing` is a place to keep free. */
export function createForest(flares: Flares, seed: number, clearing: number[], count: number): Forest {
  const placing: number[] = [];
  const extent: number[] = [];
  for (let i = 0; i < count * 20 && placing.length < count * 4; i++) {
    const away = 1300 * hash(i, 1, seed) ** 0.85;
    const x = Math.cos(i * 2.4) * away;
    const z = Math.sin(i * 2.4) * away - 130;
    const y = heightAt(x, z, seed);
    const steepness = Math.hypot(heightAt(x + 6, z, seed) - y, heightAt(x, z + 6, seed) - y) / 6;
    const inGrove = noise(x / 130, z / 130, seed + 20) > 0.42 + 0.25 * hash(i, 5, seed);
    const isInTheWay = Math.hypot(x - clearing[0], (z - clearing[2] + 55) * 0.55) < 52;
    if (y < 3 || y > 250 || steepness > 0.75 || !inGrove || isInTheWay) continue;
    const height = 15 + 17 * hash(i, 2, seed);
    placing.push(x, y - 1.5, z, i % 7);
    extent.push(height * 0.52, height, hash(i, 3, seed) * Math.PI, hash(i, 4, seed));
  }

  const picture = paintSpruce();
  const shared = { mesh: createMesh(flares, TREE), alphaMask: createAlphaMask(flares, picture) };
  const trees = Array.from({ length: placing.length / 4 }, (_, i) => {
    const [width, height, turn] = extent.slice(i * 4, i * 4 + 3);
    const matrix = mat4.fromTranslation(new Float64Array(16), placing.slice(i * 4, i * 4 + 3));
    mat4.scale(matrix, mat4.rotateY(matrix, matrix, turn), [width, height, width]);
    const entity = addEntity(flares.world);
    addOccluder(flares, entity, { ...shared, matrix });
    return { entity, matrix };
  });
  return {
    picture,
    placing: new Float32Array(placing),
    extent: new Float32Array(extent),
    sway(seconds): void {
      trees.forEach(({ entity, matrix }, i) => {
        // A lean is a shear, so the occluder's matrix follows the drawn tree exactly.
        matrix[4] =
          matrix[5] *
          0.025 *
          (Math.sin(seconds * 1.3 + matrix[12] / 40) + 0.5 * Math.sin(seconds * 2.1 + placing[i * 4 + 3]));
        setTransform(flares, entity, matrix);
      });
    },
  };
}
