/** What a slider covers. A logarithmic one starts above 0. */
export interface SliderRange {
  min: number;
  max: number;
  isLogarithmic?: boolean;
  isWhole?: boolean;
  /** True if the left end of a logarithmic one gives 0. */
  endsAtZero?: boolean;
}

const linear = (min: number, max: number): SliderRange => ({ min, max });
const logarithmic = (min: number, max: number): SliderRange => ({ min, max, isLogarithmic: true });

/** By field, where the format allows far more than anyone uses, or where ratios count. */
const USEFUL: Record<string, SliderRange> = {
  size: logarithmic(0.01, 4),
  sizeInPixels: logarithmic(2, 2048),
  intensity: logarithmic(0.005, 10),
  scale: logarithmic(0.1, 10),
  position: linear(-1, 3),
  offset: linear(-1, 1),
  movement: linear(-2, 2),
  edgeStretch: linear(-0.9, 4),
  spread: linear(-3, 3),
  scatter: linear(0, 1),
  endScale: logarithmic(0.1, 10),
  seed: linear(0, 100),
  core: logarithmic(0.002, 1),
  thickness: logarithmic(0.005, 1),
  count: linear(1, 128),
  reach: logarithmic(0.1, 10),
  radius: logarithmic(0.05, 4),
  offScreenMargin: linear(0, 2),
  edgeFade: linear(0, 2),
  edgeFadePixels: linear(0, 500),
  referenceLux: logarithmic(0.01, 1e5),
  referenceDisc: logarithmic(0.002, 0.5),
  frequencyHz: logarithmic(0.2, 30),
  sensorMm: logarithmic(4, 100),
  keep: linear(0, 64),
  standIn: linear(0, 4),
};

/** That of a field, within the limits that the format gives it. */
export function sliderRangeOf(key: string, minimum: number, maximum: number, isWhole: boolean): SliderRange {
  const useful = USEFUL[key] ?? (key.endsWith('Deg') ? linear(-180, 180) : linear(minimum, maximum));
  return {
    ...useful,
    min: Math.max(useful.min, minimum),
    max: Math.min(useful.max, maximum),
    isWhole,
    endsAtZero: useful.isLogarithmic && minimum === 0,
  };
}
