// The one definition of the flare format. The types below, the validator, the JSON Schema, the format reference and
// the editor's controls all come from these fields and their doc comments.
import {
  choice,
  type Field,
  flag,
  type Inputs,
  integer,
  list,
  number,
  record,
  type Schema,
  text,
  tuple,
  type Values,
} from './field.js';
import { color, colorStops, pairOrNumber } from './shorthands.js';

/** The version that this release writes, and the newest that it reads. */
export const FLARE_FORMAT_VERSION = 1;

/** The most sprites in one flare, with each series counted in full. */
export const MAX_SPRITES = 256;

/** The most surfaces of a lens. */
export const MAX_LENS_SURFACES = 64;

const MAX_GHOSTS = (MAX_LENS_SURFACES * (MAX_LENS_SURFACES - 1)) / 2;

const fraction = (initial: number): Field<number> => number(initial, 0, 1);
const angle = (): Field<number> => number(0, -360, 360);
const seed = (): Field<number> => integer(1, 0, 1e9);
const imageName = (): Field<string> => text(8e6);
// For pairs where one number could mean either the first or both, and so is refused.
const pair = (initial: number, min: number, max: number): Field<readonly [number, number]> =>
  tuple(number(initial, min, max), number(initial, min, max));
const curve = (): Field<readonly (readonly [number, number])[]> =>
  list(tuple<readonly [number, number]>(number(0, 0, 1e30), number(1, 0, 100)), 32);

const series = {
  /** How many copies. Default 1. */
  count: integer(1, 1, 64),
  /** `even` spaces the copies equally, `curve` places them by `curve`, and `random` by `seed`. Default `even`. */
  layout: choice('even', 'curve', 'random'),
  /** The length of axis that the copies cover, from `position` on. Default 1. */
  spread: number(1, -10, 10),
  /** Points [t, place] for the layout `curve`: t runs from 0 to 1 over the copies, and place multiplies `spread`. */
  curve: curve(),
  /** Picks the random layout and the variations. Default 1. */
  seed: seed(),
  /** The last copy's size over the first's. Default 1. */
  endScale: number(1, 0, 100),
  /** Random size: at 1, from a quarter to four times. Default 0. */
  sizeVariation: fraction(0),
  /** Random dimming: at 1, down to nothing. Default 0. */
  intensityVariation: fraction(0),
  /** Random turn of the tint's hue: at 1, any hue. Default 0. */
  hueVariation: fraction(0),
  /** Random rotation either way, in degrees. Default 0. */
  rotationVariationDeg: number(0, 0, 180),
  /** Turns each copy's axis further than the one before, in degrees, which bends the row. Default 0. */
  bendDeg: angle(),
  /** Random distance from the axis to either side, in the unit of `position`. Default 0. */
  scatter: number(0, 0, 10),
  /** Stops that multiply the tint, from t = 0 at the first copy to 1 at the last. A `random` copy takes its place for t. */
  gradient: colorStops(8),
};

const element = {
  /** A label for editors. */
  name: text(200),
  /** False leaves the element out. Default true. */
  enabled: flag(true),
  /** Place along the axis: 0 at the light, 1 at the view's centre, 2 opposite the light. Default 0. */
  position: number(0, -100, 100),
  /** Added to the place: x and y in view heights, y up. Default [0, 0]. */
  offset: pair(0, -10, 10),
  /** Turns this element's axis about the light, in degrees. Default 0. */
  angleOffsetDeg: angle(),
  /** Scales the distance from the view's centre in x and y; [1, 0] only slides sideways. Default [1, 1]. */
  movement: pairOrNumber(1, -10, 10),
  /** Width and height, in `sizeUnit`. Default [0.2, 0.2]. */
  size: pairOrNumber(0.2, 0, 16384),
  /** The view's `height`, its `width`, or `pixels`. Default `height`. */
  sizeUnit: choice('height', 'width', 'pixels'),
  /** Counter-clockwise, in degrees. Default 0. */
  rotationDeg: angle(),
  /** Turns the sprite so that its x points along the axis, away from the light. Default false. */
  alignToAxis: flag(false),
  /** Linear r, g, b, or an sRGB colour as text. Default white. */
  tint: color(1e3),
  /** Multiplies the linear light; with the blend `alpha`, the opacity. Default 1. */
  intensity: number(1, 0, 1e4),
  /** At 1, brightness is 1.1 less the distance from the light in half pictures, and at least 0.1. Default 0. */
  dimWithDistance: fraction(0),
  /** Stops [t, r, g, b] or [t, "#ffaa00"] that multiply the colour, from t = 0 at the sprite's centre to 1 at its rim. */
  gradient: colorStops(8),
  /** How much of the light's colour it takes, 0 to 1. Default 1. */
  lightColor: fraction(1),
  /** Chromatic fringe: how much smaller blue is drawn than red. Negative makes red the smaller. Default 0. */
  fringe: number(0, -0.5, 0.5),
  /** Extra length along and across the axis, as a part of the size, with the light at the edge. Default [0, 0]. */
  edgeStretch: pair(0, -0.9, 10),
  /** How much the lens barrel cuts off, for a sprite at the picture's edge, 0 to 1. Default 0. */
  edgeCutoff: fraction(0),
  /** Points [place of the light, factor] for this element alone, from 0 at the picture's centre to 1 at its edge. */
  brightnessByScreen: curve(),
  /** Points [place of the light, factor] for this element alone, from 0 at the picture's centre to 1 at its edge. */
  scaleByScreen: curve(),
  /** `screen` rolls off toward white on a canvas and adds on a linear target; `add`; `alpha` covers. Default `screen`. */
  blend: choice('screen', 'add', 'alpha'),
  /** `reduced` lets a large sprite draw at a quarter of the resolution; `auto` does so if it is soft. Default `auto`. */
  resolution: choice('auto', 'full', 'reduced'),
  /** Repeats the element. */
  series: record(series),
};

const ghost = {
  /** The part of the radius over which the edge fades. Default 0.15. */
  softness: number(0.15, 0.005, 1),
  /** How much darker the middle is than the rim, 0 to 1. Default 0.3. */
  rim: fraction(0.3),
  /** Diffraction ripples and uneven light inside, 0 to 1. Default 0.3. */
  grain: fraction(0.3),
  /** How fast it dims from its centre toward its edge. Default 0. */
  falloff: number(0, 0, 8),
};

const surfaces = {
  /** Millimetres: positive if its centre lies toward the sensor, and 0 if it is flat. Required. */
  radiusMm: number(0, -1e9, 1e9),
  /** Millimetres to the next surface, or from the last to the sensor. Required. */
  thicknessMm: number(0, -1e4, 1e4),
  /** The refractive index of what follows it, at 587.56 nm. Default 1, which is air. */
  ior: number(1, 1, 5),
  /** The Abbe number of what follows it; 0 for no dispersion. Default 0. */
  abbe: number(0, 0, 200),
  /** Millimetres from the axis to its rim. Required. */
  semiDiameterMm: number(1, 1e-4, 1e4),
  /** True on the one surface that has the iris. Default false. */
  stop: flag(false),
};

/** The schema of one surface of a lens. */
export const surfaceSchema: Field<LensSurface> = record(surfaces, ['radiusMm', 'thicknessMm', 'semiDiameterMm']);

const surfaceIndex = (): Field<number> => integer(0, 0, MAX_LENS_SURFACES - 1);

/** The fields that each kind of element adds. */
export const kinds = {
  /** A picture of the game's. */
  image: {
    /** A URL, a data URL, or a name given to `setImage` of the renderer. Required. */
    image: imageName(),
    /** Whether the picture's bytes are `srgb` or `linear`. Default `srgb`. */
    colorSpace: choice('srgb', 'linear'),
    /** False ignores the picture's alpha. Default true. */
    useAlpha: flag(true),
    /** False writes picture times tint to any target unconverted, as three.js and Babylon.js do. Default true. */
    colorManaged: flag(true),
  },
  /** A bright core with a long tail. */
  glow: {
    /** The core's part of the radius. Default 0.1. */
    core: number(0.1, 0.002, 1),
    /** Outside the core, light falls with this power of distance. Default 2. */
    falloff: number(2, 0.5, 8),
  },
  /** A round ghost. */
  circle: ghost,
  /** A ghost in the shape of the aperture. */
  polygon: {
    ...ghost,
    /** Sides, if not the aperture's; 0 takes the aperture's. Default 0. */
    blades: integer(0, 0, 16),
    /** From straight sides at 0 to a circle at 1; -1 takes the aperture's. Default -1. */
    roundness: number(-1, -1, 1),
  },
  /** A ring or a halo. */
  ring: {
    /** The band's part of the radius. Default 0.1. */
    thickness: number(0.1, 0.005, 1),
    /** The part of the circle that shows, centred on the sprite's x. Default 1. */
    arc: number(1, 0.05, 1),
    /** Fine radial lines, 0 to 1. Default 0. */
    grain: fraction(0),
    /** Gathers the band's light at its outer edge, and leaves a tail that dims inward. Default 0. */
    falloff: number(0, 0, 8),
  },
  /** An anamorphic streak along the sprite's x. */
  streak: {
    /** The bright line's part of the height. Default 0.1. */
    core: number(0.1, 0.01, 1),
    /** How fast it dims toward its ends. Default 2. */
    falloff: number(2, 0, 8),
    /** Fine lines along it, 0 to 1. Default 0.3. */
    grain: fraction(0.3),
  },
  /** Rays that fan out from the sprite's centre. */
  rays: {
    /** How many. Default 24. */
    count: integer(24, 2, 512),
    /** A ray's part of the angle between two rays. Default 0.2. */
    thickness: number(0.2, 0.005, 1),
    /** Unevenness of their angle, length and brightness, 0 to 1. Default 0.7. */
    variation: fraction(0.7),
    /** How fast they dim toward their ends. Default 2. */
    falloff: number(2, 0, 8),
    /** Picks the pattern. Default 1. */
    seed: seed(),
  },
  /** The aperture's diffraction pattern, summed over the visible wavelengths. */
  starburst: {
    /** Exposure of the pattern: more gives longer spikes. Default 1. */
    reach: number(1, 0.01, 100),
    /** Dust on the aperture, which adds fine needles between the spikes, 0 to 1. Default 0.3. */
    grain: fraction(0.3),
    /** Light scattered evenly around the core, 0 to 1. Default 0. */
    haze: fraction(0),
    /** Picks the dust. Default 1. */
    seed: seed(),
  },
  /** Ghosts that are traced through a real lens, by the plugin `tracedLenses()`. A flare may have one. */
  lens: {
    /** The prescription, from the front. `parseLens` reads one from a file. Required. */
    surfaces: list(surfaceSchema, MAX_LENS_SURFACES),
    /** Focal length over the entrance pupil's diameter: higher makes smaller ghosts. Default 8. */
    fNumber: number(8, 0.5, 64),
    /** The diagonal of the lens's own frame, in millimetres. The picture's corners map onto it. Default 43.3. */
    sensorMm: number(43.3, 0.01, 2000),
    /** The wavelengths that the coatings cancel, in nanometres, for the faces in air by turns. 0 or none is bare glass. */
    coatingsNm: { ...list(number(550, 0, 3000), MAX_LENS_SURFACES), default: [520, 600, 470, 560, 640] },
    /** How many ghosts to draw, the most striking first. Default 16. */
    keep: integer(16, 0, MAX_GHOSTS),
    /** Ghosts [front surface, back surface, gain] to draw as well, or at a gain of 0 to leave out. Surfaces count from 0. */
    ghosts: list(
      tuple<readonly [number, number, number]>(surfaceIndex(), surfaceIndex(), number(1, 0, 100)),
      MAX_GHOSTS,
    ),
    /** Cells along each side of a ghost's grid of rays. A wide iris needs more. Default 10. */
    grid: integer(10, 4, 60),
    /** Multiplies how far the glass parts the colours. Default 1. */
    dispersion: number(1, 0, 4),
    /** Blur of the ghosts' edges, on top of that from the light's size, 0 to 1. Default 0.25. */
    softness: fraction(0.25),
    /** Diffraction ripples and uneven light inside the ghosts, 0 to 1. Default 0.5. */
    ripples: fraction(0.5),
    /** Brightness of the polygons that a light gets while it is not traced. `position`, `size` and the like place them. Default 0. */
    standIn: number(0, 0, 100),
  },
};

const aperture = {
  /** An even number gives as many spikes, and an odd number twice as many. Default 6. */
  blades: integer(6, 3, 16),
  /** From straight blades at 0 to a circle at 1. Default 0. */
  roundness: fraction(0),
  /** Counter-clockwise, in degrees. Default 0. */
  rotationDeg: angle(),
};

const curves = {
  /** Points [distance in world units, factor]. A directional light takes the first. */
  brightnessByDistance: curve(),
  /** Points [distance in world units, factor]. A directional light takes the first. */
  scaleByDistance: curve(),
  /** Points [width of the light's disc in view heights, factor]. Unlike a distance, that is the same in any units. */
  brightnessByDisc: curve(),
  /** Points [width of the light's disc in view heights, factor]. */
  scaleByDisc: curve(),
  /** Points [degrees from a spot's axis, factor]. Other lights take the first. */
  brightnessByAngle: curve(),
  /** Points [degrees from a spot's axis, factor]. Other lights take the first. */
  scaleByAngle: curve(),
  /** Points [place of the light, factor], from 0 at the picture's centre to 1 at its edge. */
  brightnessByScreen: curve(),
  /** Points [place of the light, factor], from 0 at the picture's centre to 1 at its edge. */
  scaleByScreen: curve(),
  /** Points [visible fraction, factor]. Default: the fraction itself. A hidden light draws nothing either way. */
  brightnessByVisibility: curve(),
  /** Points [visible fraction, factor]. */
  scaleByVisibility: curve(),
};

const dirt = {
  /** Linear light on a speck next to the light; 0 is a clean lens. Default 0. */
  intensity: number(0, 0, 100),
  /** How far from the light the dirt shows, in view heights. Default 0.6. */
  radius: number(0.6, 0.01, 10),
  /** Picks the specks. Default 1. */
  seed: seed(),
  /** A 16:9 picture that covers the view in place of the specks. */
  image: imageName(),
};

const shimmer = {
  /** How far the brightness strays either way, as a part of itself. Default 0. */
  intensityVariation: fraction(0),
  /** How far the size strays with it, as a part of itself. Default 0. */
  sizeVariation: fraction(0),
  /** The most times that it rises in a second. Default 6. */
  frequencyHz: number(6, 0.01, 30),
  /** Picks the pattern. Each light gets its own. Default 1. */
  seed: seed(),
};

const flare = {
  /** Where editors find the JSON Schema. */
  $schema: text(2000),
  /** A label. */
  name: text(200),
  /** Free text. */
  about: text(2000),
  /** Multiplies the brightness of all elements. Default 1. */
  intensity: number(1, 0, 1e4),
  /** Multiplies the size of all elements. Default 1. */
  scale: number(1, 0, 100),
  /** How far past the picture's edge the light still flares, in half pictures. Default 0.1. */
  offScreenMargin: number(0.1, 0, 10),
  /** The flare fades over this last stretch before the margin ends, in half pictures. Default 0.25. */
  edgeFade: number(0.25, 0, 10),
  /** The flare also dims in a straight line over this many pixels before the picture's edge. Default 0. */
  edgeFadePixels: number(0, 0, 1e5),
  /** Above 0, brightness follows the light's illuminance at the eye in place of the usual law of strength, and is 1 at this many lux. Default 0. */
  referenceLux: number(0, 0, 1e12),
  /** Brightness is (illuminance / `referenceLux`) to this power, and at most 16. Default 0.5. */
  luxExponent: number(0.5, 0, 2),
  /** Above 0, size follows the light's disc on screen, and is as given when that is this many view heights wide. Default 0. */
  referenceDisc: number(0, 0, 10),
  /** Size is multiplied by (the disc's width / `referenceDisc`) to this power, and by at most 100. Default 1. */
  discExponent: number(1, 0, 2),
  /** How far the flare's origin moves to the middle of the light's visible part, 0 to 1. Default 1. */
  followVisiblePart: fraction(1),
  /** The iris, which shapes both polygons and starbursts. */
  aperture: record(aperture),
  /** Factors for the whole flare. Each is a list of points, joined by straight lines and level past its ends. */
  curves: record(curves),
  /** Lens dirt that lights up near the light. */
  dirt: record(dirt),
  /** Smooth random changes in time, as through hot air. The flash limit slows and weakens them. */
  shimmer: record(shimmer),
};

/** What an element can be. */
export type FlareElementKind = keyof typeof kinds;

type ElementOf<Kinds extends FlareElementKind> = {
  [One in Kinds]: { readonly kind: One } & Values<typeof element> & Values<(typeof kinds)[One]>;
}[Kinds];

/** One part of a flare. */
export type FlareElement = ElementOf<FlareElementKind>;

/** One surface of a lens. */
export type LensSurface = Values<typeof surfaces>;

/** An element of the kind `lens`. */
export type LensElement = ElementOf<'lens'>;

/** A flare as the readers return it and `serializeFlare` writes it, with no shorthands. */
export interface FlareDefinition extends Values<typeof flare> {
  /** The format's version. */
  readonly version: typeof FLARE_FORMAT_VERSION;
  /** Up to 64. */
  readonly elements: readonly FlareElement[];
}

type ElementInput = {
  [One in FlareElementKind]: { readonly kind: One } & Inputs<typeof element> & Inputs<(typeof kinds)[One]>;
}[FlareElementKind];

/** A flare as a person may write it: a `FlareDefinition` that may also hold `size: 0.3` or `tint: '#ffaa00'`, or an engine's colour. */
export interface FlareInput extends Values<typeof flare> {
  /** The format's version. */
  readonly version: typeof FLARE_FORMAT_VERSION;
  /** Up to 64. */
  readonly elements: readonly ElementInput[];
}

const REQUIRED: Record<string, string[]> = { image: ['image'], lens: ['surfaces'] };

/** The schema of each kind of element. */
export const elementSchemas = Object.fromEntries(
  Object.entries(kinds).map(([kind, fields]): [string, Schema] => [
    kind,
    record({ kind: choice(kind), ...element, ...fields }, ['kind', ...(REQUIRED[kind] ?? [])]),
  ]),
) as Record<FlareElementKind, Schema>;

/** The schema of a whole flare. */
export const flareSchema: Schema = record(
  { version: choice(FLARE_FORMAT_VERSION), ...flare, elements: list({ oneOf: Object.values(elementSchemas) }, 64) },
  ['version', 'elements'],
);
