// What the readers of all formats share: the checks, and the values that a file may leave out.
import { surfaceSchema } from '../../format/definition.js';
import { faultOf } from '../faults.js';
import { chiefRayOf, focusOf, nearAxis, widestFNumberOf } from '../prescription.js';
import { checkCount, type Draft, type DraftSurface, refuse } from './draft.js';
import { isAsStated } from './stated-focal-length.js';

/** The diagonal of 36 by 24 mm. */
const FULL_FRAME_MM = 43.3;

/** A sensor that is further from the focus than this part of the focal length is moved there. */
const FOCUS_TOLERANCE = 0.05;

const FIELDS = {
  thicknessMm: 'thickness',
  ior: 'index',
  abbe: 'Abbe number',
  semiDiameterMm: 'semi-diameter',
} as const;

const round = (value: number, digits: number): number => Number(value.toPrecision(digits));

/** A copy in which a surface with no rim stops nothing. */
const openRims = (surfaces: DraftSurface[]): DraftSurface[] =>
  surfaces.map((surface) => ({ ...surface, semiDiameterMm: surface.semiDiameterMm || Infinity }));

function checkSurfaces(surfaces: DraftSurface[]): void {
  checkCount(surfaces.length);
  for (const surface of surfaces) {
    surface.radiusMm = Math.abs(surface.radiusMm) < 1e9 ? round(surface.radiusMm, 10) : 0;
    if (surface.radiusMm && Math.abs(surface.radiusMm) < 1e-4)
      refuse(`no light passes ${surface.label}, whose radius is ${surface.radiusMm}`);
    for (const [key, what] of Object.entries(FIELDS) as [keyof typeof FIELDS, string][]) {
      const { minimum = 0, maximum = 0 } = surfaceSchema.properties?.[key] ?? {};
      const [value, least] = [surface[key], key === 'abbe' ? 5 : minimum];
      if (value === 0 ? key === 'ior' : !(value >= least && value <= maximum))
        refuse(`the ${what} of ${surface.label} is ${value}, but must be from ${least} to ${maximum}`);
      surface[key] = round(value, 10);
    }
  }
  const stops = surfaces.filter(({ stop }) => stop).map(({ label }) => label);
  if (stops.length !== 1) refuse(stops.length ? `${stops.join(' and ')} are all stops` : 'no surface is the stop');
}

/** Gives a surface with no rim one that just passes the beams from the frame's centre and most of that from its corner. */
function fillRims({ surfaces, fNumber, warnings }: Draft, focalLengthMm: number, sensorMm: number): void {
  const missing = surfaces.filter(({ semiDiameterMm }) => !semiDiameterMm);
  if (!missing.length) return;
  if (!fNumber && missing.length === surfaces.length)
    refuse(`neither ${missing[0].label} nor any other has a diameter, and there is no f-number`);
  const edge = nearAxis(surfaces, focalLengthMm / 2 / (fNumber || widestFNumberOf(openRims(surfaces))), 0).heights;
  const chief = chiefRayOf(surfaces, sensorMm / 2 / focalLengthMm).heights;
  surfaces.forEach((surface, i) => {
    surface.semiDiameterMm ||= round(Math.abs(edge[i]) + Math.abs(chief[i]) * 0.7, 4);
  });
  warnings.push(`${missing.map(({ label }) => label).join(', ')}: no diameter is given, so it is estimated.`);
}

/** Checks a draft and completes it in place. Returns what a lens has beside its surfaces. */
export function mend(draft: Draft): { focalLengthMm: number; fNumber: number; sensorMm: number } {
  const { surfaces, halfAngleDeg = 0, warnings } = draft;
  checkSurfaces(surfaces);
  const fault = faultOf(openRims(surfaces), (index) => surfaces[index].label);
  if (fault) refuse(fault);
  const { focalLengthMm, backFocusMm } = focusOf(surfaces);
  const stated = draft.focalLengthMm ?? 0;
  if (stated > 0 && !isAsStated(focalLengthMm, stated))
    warnings.push(
      `The file states a focal length of ${stated} mm, but its surfaces give ${round(focalLengthMm, 4)} mm.`,
    );
  if (draft.pupilMm && surfaces.some(({ semiDiameterMm }) => !semiDiameterMm))
    draft.fNumber ||= focalLengthMm / draft.pupilMm;
  const byAngle = halfAngleDeg < 70 ? 2 * focalLengthMm * Math.tan((halfAngleDeg * Math.PI) / 180) : 0;
  // A patent's lens is often scaled to a focal length of 1, and a phone's is hardly longer. Those are taken for normal lenses.
  // A short lens for a large frame has its focus far behind it.
  const isFullFrame = focalLengthMm < 1500 && (focalLengthMm > 12 || (focalLengthMm > 5 && backFocusMm > 12));
  const usual = isFullFrame ? FULL_FRAME_MM : focalLengthMm * 0.87;
  const sensorMm = [draft.sensorMm ?? 0, byAngle, usual].find((size) => size >= 0.01 && size <= 2000) ?? 2000;
  fillRims(draft, focalLengthMm, sensorMm);
  // An asphere may be wider than the sphere that stands for it.
  for (const surface of surfaces)
    surface.semiDiameterMm = Math.min(surface.semiDiameterMm, Math.abs(surface.radiusMm) || Infinity, 1e4);

  const last = surfaces[surfaces.length - 1];
  if (backFocusMm < 0)
    warnings.push(
      `A far light comes to its focus before ${last.label}, as at a close setting. The sensor stays where it is.`,
    );
  else if (!draft.keepsSensor && Math.abs(last.thicknessMm - backFocusMm) > focalLengthMm * FOCUS_TOLERANCE) {
    const focus = round(Math.min(backFocusMm, 1e4), 6);
    if (last.thicknessMm)
      warnings.push(`The sensor is moved from ${last.thicknessMm} to ${focus} mm, where a far light is in focus.`);
    last.thicknessMm = focus;
  }
  const fNumber = Math.max(0.5, Math.min(draft.fNumber || widestFNumberOf(surfaces), 64));
  return { focalLengthMm, fNumber: round(fNumber, 3), sensorMm: round(sensorMm, 4) };
}
