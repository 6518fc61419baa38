/** The index of a coating: magnesium fluoride. */
export const COATING_INDEX = 1.38;

/** The power that two faces reflect together, from the amplitude of each and the cosine of the phase between them. */
function ofLayer(outer: number, inner: number, cosPhase: number): number {
  const both = 2 * outer * inner * cosPhase;
  return (outer * outer + inner * inner + both) / (1 + outer * outer * inner * inner + both);
}

const amplitude = (a: number, b: number): number => (a - b) / (a + b);

/**
 * Fresnel's reflectance, averaged over both polarisations, for light that goes from index `from` to `to`. `quarterWaves`
 * is the coating's thickness for this light, and 0 for bare glass. The shaders have the same function.
 */
export function reflectance(from: number, to: number, cosIn: number, cosOut: number, quarterWaves: number): number {
  if (!(cosIn > 0 && cosOut > 0)) return 1;
  if (!quarterWaves) return (amplitude(from * cosIn, to * cosOut) ** 2 + amplitude(to * cosIn, from * cosOut) ** 2) / 2;
  const n = COATING_INDEX;
  const cosLayer = Math.sqrt(Math.max(1 - (from / n) ** 2 * (1 - cosIn * cosIn), 1e-6));
  const cosPhase = Math.cos(Math.PI * quarterWaves * cosLayer);
  const s = ofLayer(amplitude(from * cosIn, n * cosLayer), amplitude(n * cosLayer, to * cosOut), cosPhase);
  const p = ofLayer(amplitude(n * cosIn, from * cosLayer), amplitude(to * cosLayer, n * cosOut), cosPhase);
  return (s + p) / 2;
}
