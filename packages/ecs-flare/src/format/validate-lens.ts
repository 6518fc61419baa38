import { oneOf, reject } from '../checks/arguments.js';
import type { LensElement } from './definition.js';

/** Checks what the schema cannot say of a `lens` element. */
export function validateLens({ surfaces = [], ghosts = [], blend = 'screen' }: LensElement, path: string): void {
  oneOf('screen', 'add')(blend, `${path}.blend`);
  const stops = surfaces.filter(({ stop }) => stop).length;
  if (stops !== 1) reject(`the number of stops in ${path}.surfaces`, stops, '1');
  surfaces.forEach(({ radiusMm = 0, semiDiameterMm = 0, abbe = 0 }, i) => {
    if (radiusMm && Math.abs(radiusMm) < semiDiameterMm)
      reject(`${path}.surfaces[${i}].radiusMm`, radiusMm, `0, or at least its semiDiameterMm either way`);
    if (abbe && abbe < 5) reject(`${path}.surfaces[${i}].abbe`, abbe, '0, or from 5 to 200');
  });
  const seen = new Set<string>();
  ghosts.forEach((ghost, i) => {
    const [front, back] = ghost;
    const pair = `${front} ${back}`;
    if (front >= back || back >= surfaces.length || seen.has(pair))
      reject(`${path}.ghosts[${i}]`, ghost, `a new pair of surfaces, in rising order and below ${surfaces.length}`);
    seen.add(pair);
  });
}
