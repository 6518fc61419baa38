import { focusOf, type Prescription, pairsOf } from './prescription.js';
import { DIRECT, Tracer } from './tracer.js';

/** A lens that is no faster than this with its iris wide open counts as passing no light. */
const SLOWEST = 256;

/** Why a lens cannot form a picture, if it cannot. `nameOf` gives the words for a surface, by its index. */
export function faultOf(surfaces: Prescription, nameOf: (index: number) => string): string | undefined {
  const last = nameOf(surfaces.length - 1);
  if (!pairsOf(surfaces).length) return `there is no glass with two faces, up to ${last}`;
  const { focalLengthMm, backFocusMm } = focusOf(surfaces);
  // Focusing close moves a far light's focus into the lens: by one focal length at life size.
  if (!(focalLengthMm > 0 && focalLengthMm < 1e5 && backFocusMm > -2 * focalLengthMm))
    return `a far light comes to no focus behind ${last}`;
  // The iris is set to the f-number, so its own rim is put to the test apart.
  const tracer = new Tracer(surfaces, SLOWEST / 2);
  const stop = surfaces[tracer.stop].semiDiameterMm < tracer.surfaces[tracer.stop].radius / 2;
  if (stop || tracer.trace(DIRECT, focalLengthMm / (2 * SLOWEST), 0))
    return `no light passes ${nameOf(stop ? tracer.stop : tracer.stoppedAt)}`;
  return undefined;
}
