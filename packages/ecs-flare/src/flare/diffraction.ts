import { PATTERN_SIZE, type SpriteShape } from '../device/sprites.js';
import { seededRandom } from './random.js';

const N = PATTERN_SIZE;

/** The aperture's radius in texels. Larger makes thinner spikes, until the fringes are finer than a texel. */
const RADIUS = N / 3;

/** The pattern's peak. It puts a hexagon's spikes at about 0.1, a fifth of the way out. */
const PEAK = 3000;

/** The iris that a starburst is made from. */
type Aperture = Record<'blades' | 'roundness' | 'apertureDeg' | 'grain' | 'seed', number>;

function drawAperture({ blades, roundness, apertureDeg, grain, seed }: Aperture): Float32Array {
  const segment = (2 * Math.PI) / blades;
  const open = new Float32Array(N * N).map((_, i) => {
    const x = (i % N) - N / 2;
    const y = Math.floor(i / N) - N / 2;
    const radius = Math.sqrt(x * x + y * y);
    if (radius > RADIUS + 2) return 0;
    const turns = (Math.atan2(y, x) - (apertureDeg * Math.PI) / 180) / segment;
    const straight = Math.cos((turns - Math.floor(turns) - 0.5) * segment) / Math.cos(segment / 2);
    // A soft edge keeps the spikes from wrapping round the pattern.
    return 0.5 + 0.5 * Math.tanh((RADIUS - radius * (straight + (1 - straight) * roundness)) * 1.4);
  });
  const random = seededRandom(seed);
  for (let speck = 0; speck < grain * 400; speck++) {
    const at = Math.floor(N / 2 + (random() * 2 - 1) * RADIUS) * N + Math.floor(N / 2 + (random() * 2 - 1) * RADIUS);
    const square = 1 + random() ** 3 * 8;
    for (let y = -6; y <= 6; y++)
      for (let x = -6; x <= 6; x++) open[at + y * N + x] *= 1 - Math.exp(-(x * x + y * y) / square);
  }
  return open;
}

/** Transforms each row and writes it as a column, so that two calls make a 2D transform. */
function transformRows([re, im]: Float32Array[]): Float32Array[] {
  const out = [new Float32Array(N * N), new Float32Array(N * N)];
  const waves = new Float64Array(N).map((_, i) => Math.cos((2 * Math.PI * i) / N));
  const reversed = new Uint16Array(N);
  for (let i = 1; i < N; i++) reversed[i] = (reversed[i >> 1] >> 1) | ((i & 1) * (N / 2));
  for (let row = 0; row < N * N; row += N) {
    for (let half = N / 2; half >= 1; half >>= 1) {
      for (let k = 0; k < half; k++) {
        const cos = waves[(k * N) / 2 / half];
        const sin = waves[(k * N) / 2 / half + N / 4];
        for (let a = row + k; a < row + N; a += half * 2) {
          const x = re[a] - re[a + half];
          const y = im[a] - im[a + half];
          re[a] += re[a + half];
          im[a] += im[a + half];
          re[a + half] = x * cos - y * sin;
          im[a + half] = x * sin + y * cos;
        }
      }
    }
    for (let i = 0; i < N; i++) {
      // Frequency 0 goes to the middle.
      const to = (reversed[i] ^ (N / 2)) * N + row / N;
      out[0][to] = re[row + i];
      out[1][to] = im[row + i];
    }
  }
  return out;
}

/** The far-field diffraction pattern of an aperture at one wavelength: the power of its Fourier transform. */
export function diffract(aperture: SpriteShape['fields']): Float32Array {
  const [re, im] = transformRows(transformRows([drawAperture(aperture as Aperture), new Float32Array(N * N)]));
  const scale = PEAK / re[(N * N + N) / 2] ** 2;
  return re.map((x, i) => (x * x + im[i] * im[i]) * scale);
}
