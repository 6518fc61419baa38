import type { AbstractMesh, Camera, Engine, InstancedMesh, Material, Mesh, SubMesh } from '@babylonjs/core';
import type { Drawable, TileJobs } from '../adapter/engine-draws.js';
import type { Reporter } from '../adapter/reporter.js';
import type { Rule } from '../adapter/rule.js';
import { overrideFrom } from '../adapter/surface.js';
import type { Paint } from '../planning/darken.js';
import type { MaterialOverride } from '../planning/device.js';
import type { EngineTile } from '../planning/engine-tiles.js';
import {
  beforeEachDraw,
  forgetVertexBuffers,
  hasFrozenInstances,
  pausePrePass,
  peelsDepth,
  renderAlone,
  renderPart,
  withoutDepthPeeling,
  withoutTime,
} from './internals.js';

/** A sprite manager or a particle system. */
export interface Swarm {
  name: string;
  layerMask: number;
  render(): unknown;
}

/** The submeshes of a mesh or of an instance that Babylon draws into engine tiles. */
interface DrawnMesh extends Drawable {
  shown: AbstractMesh;
  mesh: Mesh;
  parts: SubMesh[];
  rule: Rule;
}

/** Something that Babylon draws into engine tiles. */
export type Drawn = DrawnMesh | (Drawable & { swarm: Swarm; rule: Rule });

/** How one back end aims Babylon's draws at engine tiles. */
export interface TileTarget {
  /** Called before an engine tile's draws. */
  enter(engineTile: EngineTile): void;
  /** Called just before each draw, to set the blend of `darken`. */
  darken(paint: Paint, override: MaterialOverride): void;
}

/** One submesh, for all of its instances that lie before a light. */
interface Step {
  item: DrawnMesh;
  part: SubMesh;
  blends: boolean;
  self: boolean;
  instances: InstancedMesh[];
}

/** Gathers instances, and takes Babylon's order: opaque before blended, then by `alphaIndex`, then from far to near. */
function listSteps(items: Drawn[], eye: Camera): Step[] {
  const steps: Step[] = [];
  for (const item of items) {
    if ('swarm' in item) continue;
    for (const part of item.parts) {
      const isWhole = hasFrozenInstances(item.mesh);
      let step = steps.find(
        (other) =>
          other.part === part &&
          (isWhole || (other.item.rule === item.rule && !isFlipped(item) && !isFlipped(other.item))),
      );
      if (!step) {
        const blends = (part.getMaterial() as Material).needAlphaBlendingForMesh(item.mesh);
        step = { item, part, blends, self: false, instances: [] };
        steps.push(step);
      }
      if (item.shown.isAnInstance) step.instances.push(item.shown as InstancedMesh);
      else step.self = true;
    }
  }
  const distanceOf = ({ item }: Step): number => item.shown.getAbsolutePosition().subtract(eye.globalPosition).length();
  return steps.sort(
    (a, b) =>
      +a.blends - +b.blends || a.item.shown.alphaIndex - b.item.shown.alphaIndex || distanceOf(b) - distanceOf(a),
  );
}

/** Whether an instance has the other handedness than its source, so that Babylon draws it by itself. */
const isFlipped = ({ shown, mesh }: DrawnMesh): boolean =>
  shown.isAnInstance && shown.getWorldMatrix().determinant() * mesh.getWorldMatrix().determinant() < 0;

function drawStep(engine: Engine, { item, part, blends, self, instances }: Step): void {
  const { mesh } = item;
  // Both would take our camera for the game's.
  const { ignoreCameraMaxZ, occlusionType } = mesh;
  Object.assign(mesh, { ignoreCameraMaxZ: false }, occlusionType && { occlusionType: 0 });
  try {
    if (!blends) engine.setAlphaMode(0);
    if (isFlipped(item)) renderAlone(part, blends, item.shown);
    else renderPart(part, blends, self, instances);
  } finally {
    Object.assign(mesh, { ignoreCameraMaxZ }, occlusionType && { occlusionType });
  }
}

/**
 * Has Babylon draw into engine tiles with the objects' own materials and effects. Call it inside a camera's draw phase.
 * Returns false if a material was not ready.
 */
export function drawTiles(eye: Camera, engineTiles: TileJobs<Drawn>, target: TileTarget, reporter: Reporter): boolean {
  const scene = eye.getScene();
  const engine = scene.getEngine() as Engine;
  const [view, projection] = [scene.getViewMatrix(), scene.getProjectionMatrix()];
  const [alphaMode, writesDepth, testsDepth] = [engine.getAlphaMode(), engine.getDepthWrite(), engine.getDepthBuffer()];

  let override!: MaterialOverride;
  let draws = 0;
  let isReady = true;
  const stopDarkening = beforeEachDraw(engine, (paint) => {
    target.darken(paint, override);
    draws++;
  });
  const attempt = (name: string, draw: () => void): void => {
    forgetVertexBuffers(engine);
    try {
      draw();
    } catch (error) {
      reporter.caught(`Babylon.js could not draw "${name}" as an occluder`, error);
    }
  };
  const take = (step: Step): void => {
    const before = draws;
    attempt(step.item.shown.name, () => drawStep(engine, step));
    if (draws === before && !step.part.getMaterial()?.isReady(step.item.mesh)) isReady = false;
  };
  const resumePrePass = pausePrePass(scene);
  try {
    engine.setDepthBuffer(true);
    for (const engineTile of engineTiles) {
      const { items } = engineTile;
      target.enter(engineTile);
      const sunProjection = projection.clone();
      for (let i = 0; i < 16; i++) sunProjection.asArray()[i] = engineTile.projection[i];
      sunProjection.markAsUpdated();
      scene.setTransformMatrix(view, sunProjection);
      scene.resetCachedMaterial();
      for (const step of listSteps(items, eye)) {
        const material = step.part.getMaterial() as Material;
        override = overrideFrom(step.item.rule, step.blends ? material.alpha : 1, false);
        if (step.blends && peelsDepth(scene)) withoutDepthPeeling(scene, material, () => take(step));
        else take(step);
      }
      for (const item of items) {
        override = overrideFrom(item.rule, 1, false);
        if ('swarm' in item) attempt(item.swarm.name, () => withoutTime(engine, () => item.swarm.render()));
      }
    }
  } finally {
    stopDarkening();
    resumePrePass();
    scene.setTransformMatrix(view, projection);
    scene.resetCachedMaterial();
    forgetVertexBuffers(engine);
    engine.setAlphaMode(alphaMode);
    engine.setDepthWrite(writesDepth);
    engine.setDepthBuffer(testsDepth);
  }
  return isReady;
}
