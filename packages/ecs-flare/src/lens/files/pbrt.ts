import { blankSurface, type Draft, type Line, readNumber, refuse } from './draft.js';

const COLUMNS = ['radius', 'thickness', 'index', 'diameter'];

/** The format has no Abbe numbers. Glasses lie near this line: crowns at 1.52 and 60, dense flints at 1.85 and 30. */
const likelyAbbe = (ior: number): number => Math.round(Math.max(20, Math.min(70, 60 - (ior - 1.52) * 90)));

/** Reads a lens of pbrt: a row of radius, thickness, index and diameter for each surface. */
export function readPbrt(lines: Line[]): Draft {
  const rows = lines
    .map(({ number, text }) => ({ number, fields: text.split('#')[0].trim().split(/\s+/) }))
    .filter(({ fields }) => fields[0]);
  const surfaces = rows.map(({ number, fields }, i) => {
    const label = `surface ${i + 1} (line ${number})`;
    if (fields.length !== COLUMNS.length)
      refuse(`${label} has ${fields.length} fields, but a row of pbrt has 4: ${COLUMNS.join(', ')}`);
    const [radiusMm, thicknessMm, index, diameter] = COLUMNS.map((what, k) => readNumber(fields[k], what, label));
    if (!diameter) refuse(`no light passes ${label}, whose diameter is 0`);
    const ior = index || 1;
    const abbe = ior > 1 ? likelyAbbe(ior) : 0;
    return { ...blankSurface(label), radiusMm, thicknessMm, ior, abbe, semiDiameterMm: diameter / 2, stop: !index };
  });
  // Some files give the stop an index of 1. It is then the first flat surface with air on both sides.
  const inAir = surfaces.find(({ radiusMm, ior }, i) => !radiusMm && ior === 1 && (surfaces[i - 1]?.ior ?? 1) === 1);
  if (inAir && !surfaces.some(({ stop }) => stop)) inAir.stop = true;
  return {
    name: /^\s*#(.*)/.exec(lines[0].text)?.[1].trim() ?? '',
    surfaces,
    warnings: ['The format has no Abbe numbers, so each is estimated from its index.'],
  };
}
