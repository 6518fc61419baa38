/** What hides the engine's own lens flare that a light stands in for. */
export interface Original {
  /** Picks the nodes that hide it. Default: all. */
  picks?(node: object): boolean;
  /** True if the game has made that choice, which then holds beside its marks. Else the first mark ends it. */
  isGamesChoice?: boolean;
  /** The node that it shines from. No mark makes that hide it. */
  emitter?: object;
}

/** What an adapter reads from a light or an object. It fills one of these and reuses it. */
export interface LightState {
  type: 'directional' | 'point' | 'spot';
  /** In world space: its place, and the direction opposite to where it shines. */
  readonly position: number[];
  readonly toLight: number[];
  readonly color: number[];
  intensity: number;
  /** Whether `intensity` is the radiance of a surface, and not the lux or candela of a light. */
  isEmissive: boolean;
  radius: number;
  angularDiameterDeg: number;
  innerConeDeg: number;
  outerConeDeg: number;
  fogDistance: number;
  layers: number;
  /** A `ball` or a `disc` of its radius, or as in `LampShape`. A `point` is a light with no size of its own. */
  form: 'point' | 'ball' | 'disc' | 'ellipsoid' | 'box';
  /** Of an ellipsoid or a box, as in `LampShape`. The three half axes follow each other. */
  readonly axes: number[];
  readonly facing: number[];
  isTwoSided: boolean;
  spill: number;
  /** What multiplies its flare, as one lamp among a model's. */
  weight: number;
  /** Null unless the light is a stand-in. */
  original: Original | null;
  /** True while a later frame will know more, as during the scan of a panorama. */
  isWaiting: boolean;
  /** True while `prepare` should wait for it. Unlike `isWaiting`, that ends also for a panorama that keeps changing. */
  isSearching: boolean;
  /** What the game should hear once, about why there is no flare. */
  advice: string | null;
}

/** Makes `state` a white point, for an adapter to write its differences on. */
export function resetLightState(state: LightState): LightState {
  const { toLight, color } = state;
  state.type = state.form = 'point';
  toLight[0] = toLight[1] = state.innerConeDeg = state.spill = 0;
  toLight[2] = state.intensity = state.weight = color[0] = color[1] = color[2] = 1;
  state.isEmissive = true;
  state.radius = 0.1;
  state.angularDiameterDeg = 0.53;
  state.isWaiting = state.isSearching = state.isTwoSided = false;
  state.advice = state.original = null;
  state.outerConeDeg = 45;
  state.fogDistance = -1;
  return state;
}

const zeros = (length: number): number[] => Array.from({ length }, () => 0);

/** A white point light at the origin. */
export function createLightState(): LightState {
  const lists = { position: zeros(3), toLight: zeros(3), color: zeros(3), axes: zeros(9), facing: zeros(3) };
  return resetLightState({ ...lists, layers: -1 } as LightState);
}

/** Makes `state` a flat rectangle of some size in the x and y of a matrix, that shines toward its -z. */
export function shapeAsPanel(state: LightState, matrix: ArrayLike<number>, width: number, height: number): void {
  const { axes, facing } = state;
  const depth = Math.hypot(matrix[8], matrix[9], matrix[10]);
  for (let i = 0; i < 3; i++) {
    axes[i] = (matrix[i] * width) / 2;
    axes[3 + i] = (matrix[4 + i] * height) / 2;
    axes[6 + i] = 0;
    facing[i] = -matrix[8 + i] / depth || 0;
  }
  state.form = 'box';
  state.radius = Math.sqrt(Math.hypot(axes[0], axes[1], axes[2]) * Math.hypot(axes[3], axes[4], axes[5]));
}
