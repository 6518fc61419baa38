// Scenes of the size of a game, with few lights. Each engine builds them from the same plan.
import type { Flare } from 'ecs-flare';
import { hash } from '../terrain/noise.js';

/** What a game's scene holds. All of it is marked as an occluder. */
export interface GamePlan {
  /** Boxes, each a mesh of its own. */
  meshes?: number;
  /** Still copies of one cone. */
  instances?: number;
  /** Skinned meshes of 4,096 triangles and 16 bones, which stand before the sun. */
  characters?: number;
  /** 131,072 triangles that change in each frame. */
  water?: 'behind' | 'around';
  /** One mesh of 262,144 triangles, with 64 lamps around it in place of the sun. */
  model?: boolean;
}

/** Each scene by name. */
export const GAMES: Record<string, GamePlan> = {
  'all at once': { meshes: 10_000, instances: 50_000, characters: 10, water: 'around' },
  '10,000 meshes': { meshes: 10_000 },
  '50,000 meshes': { meshes: 50_000 },
  '5,000 instances': { instances: 5000 },
  '50,000 instances': { instances: 50_000 },
  '10 characters': { characters: 10 },
  'water behind the eye': { water: 'behind' },
};

/** Whether a scene holds only meshes that stand still, so that it can be marked as `static`. */
export const isLevel = (plan: GamePlan): boolean => Object.keys(plan).join() === 'meshes';

/** The engines that have an adapter. */
export const ENGINES = ['three', 'babylon'] as const;

/** One of those engines. */
export type EngineName = (typeof ENGINES)[number];

/** One of those scenes in an engine. */
export interface GameStage {
  gl: WebGL2RenderingContext;
  /** Moves the camera and all that is animated, and draws. */
  render(number: number): void;
  /** Attaches ecs-flare, marks the scene, and gives each light a flare whose image is named `sprite`. */
  attach(flare: Flare, isStatic?: boolean): { enabled: boolean; prepare(): Promise<void> };
  /** Gives each light the engine's own flare, where that can draw in its first frame. */
  addOwnFlares?(): void;
}

/** The way to a low sun. */
export const TO_SUN = [0.05, 0.06, -1];

export const BONES = 16;

/** The place of thing `index` of a kind, on the ground between 20 and 500 from the eye. */
export function scatter(index: number, kind: number): number[] {
  const [angle, away] = [hash(index, kind) * 2 * Math.PI, 20 + 480 * Math.sqrt(hash(index, kind + 1))];
  return [Math.cos(angle) * away, 0, Math.sin(angle) * away];
}

/** The place of a character, 4 high, of whom several always cross the sun. */
export const characterPlace = (index: number): number[] => [0.4 + ((index % 3) - 1) * 0.5, 0, -8 - index];

/** The place of a lamp around the model, which is 4 wide and 9 ahead. */
export const lampPlace = (index: number): number[] => [(index % 8) - 3.5, Math.floor(index / 8) * 0.8 - 0.8, -16];

/** The eye's x and z, and its heading in radians. */
export const eyeAt = (number: number): number[] => [
  Math.sin(number * 0.03),
  Math.cos(number * 0.02),
  Math.sin(number * 0.05) * 0.2,
];

/** Four bone numbers and four weights for each vertex of a character. */
export function skin(positions: ArrayLike<number>): { joints: number[]; weights: number[] } {
  const heights = Array.from({ length: positions.length / 3 }, (_, i) => (positions[i * 3 + 1] / 4) * (BONES - 1.001));
  return {
    joints: heights.flatMap((height) => [Math.floor(Math.max(height, 0)), Math.floor(Math.max(height, 0)) + 1, 0, 0]),
    weights: heights.flatMap((height) => [1 - (height % 1), height % 1, 0, 0]),
  };
}
