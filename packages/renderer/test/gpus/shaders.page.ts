import { pointReduction, visibilityGlsl } from '@ecs-flare/renderer';
import { addEntity, createWorld } from 'bitecs';
import * as ef from 'ecs-flare';
import { prime, star } from 'ecs-flare/presets';
import { mat4 } from 'gl-matrix';
import { withFloatRig } from '../../../../tools/src/lens/float-rigs.js';
import type { DeviceName } from '../../../../tools/src/scene/scene.js';
import { METHODS } from '../games/methods.js';
import { play, runUntilSettled, stubDraws } from '../games/probe.js';
import { halfWall, inGame, LAMP, methodsIn } from '../games/rig.js';
import { createLamp, flareOf, replace } from './rig.js';

/** Each fragment shader of ours that a game with every plugin and method compiles, and the GLSL that we give to games. */
export function fragmentShaders() {
  const sources = new Set([visibilityGlsl]);
  const prepare = (gl: WebGL2RenderingContext) => {
    stubDraws(gl);
    gl.drawElementsInstanced = () => undefined;
    replace(gl, 'shaderSource', (original, shader, source) => {
      const isFragment = gl.getShaderParameter(shader, gl.SHADER_TYPE) === gl.FRAGMENT_SHADER;
      if (isFragment && !source.includes('SHADER_NAME')) sources.add(source);
      original(shader, source);
    });
  };
  // Only the 8-bit target has a depth texture. The search reports that it finds nothing there.
  const attach = { onError: () => undefined };
  return inGame('three', { prepare, attach, lenses: true, highlights: {} }, async (game: any) => {
    game.setTarget('rgba8');
    halfWall(game);
    game.light({ ...LAMP, method: ef.textureMask({ reduction: pointReduction() }) }, { flare: prime });
    for (const name of methodsIn(game)) game.light({ ...LAMP, method: METHODS[name]() }, { flare: star });
    await runUntilSettled(game, 2);
    await game.flares.prepare(game.cameras[0]);
    return [...sources];
  });
}

/**
 * The pixels that points cover, of a small sprite and of one too wide to be a point. The context acts as a driver that
 * draws a point whose centre is outside the viewport, and paints each point white.
 */
export function pixelsOfPoints() {
  const wrap = (gl: WebGL2RenderingContext) =>
    replace(gl, 'shaderSource', (original, shader, source: string) => {
      const after = source.includes('gl_PointSize')
        ? 'gl_Position.xy=clamp(gl_Position.xy,-0.9,0.9);'
        : 'color=vec4(1);';
      const wrapped = `${source.replace('void main(', 'void theirs(')}\nvoid main(){theirs();${after}}`;
      original(shader, source.includes('#define POINTS 1') ? wrapped : source);
    });
  return play(createLamp(wrap), ({ shoot }) => {
    const dim = { kind: 'circle', intensity: 0.01, sizeUnit: 'pixels' };
    return [...shoot({ ...dim, size: 8 }, { ...dim, size: [40, 20] }).data].filter(
      (value, i) => i % 4 === 0 && value === 255,
    ).length;
  });
}

/** The least and the most value that encoded flares leave in a black float target. */
export const rangeInFloats = (name: DeviceName) =>
  withFloatRig(name, [64, 64], async ({ device, target, take }) => {
    const flares = ef.createFlares(createWorld(), { device });
    const [lamp, view] = [addEntity(flares.world), ef.createView(flares, { target, viewport: [0, 0, 64, 64] })];
    ef.addLightSource(flares, lamp, LAMP);
    ef.addFlareEmitter(flares, lamp, { flare: flareOf({ kind: 'glow', size: 1.5 }) });
    ef.setCamera(view, mat4.create(), mat4.perspective([], Math.PI / 2, 1, 0.1, 100));
    ef.renderFlares(flares, view, 1);
    const values = await take();
    return [Math.min(...values), Math.max(...values)];
  });
