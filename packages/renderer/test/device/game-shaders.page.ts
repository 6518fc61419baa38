import { getSunMap, getVisibilityTexture, visibilityGlsl } from '@ecs-flare/renderer';
import { addEntity } from 'bitecs';
import * as ef from 'ecs-flare';
import * as twgl from 'twgl.js';
import { createPlainGame } from '../games/plain.js';
import { AT_ONCE, play, read, texel } from '../games/probe.js';
import { LAMP } from './rig.js';

const VERTEX =
  '#version 300 es\nuniform mat4 matrix; uniform float wave; void main() { gl_Position = matrix * vec4(wave + float(gl_VertexID & 1) * 9.0, float(gl_VertexID >> 1) * 18.0 - 9.0, -10, 1); }';

/** A sheet whose edge only the game's vertex shader knows. */
export const customOccluder = () =>
  play(createPlainGame({}), (game) => {
    const { gl } = game;
    const program = twgl.createProgramInfo(gl, [
      VERTEX,
      '#version 300 es\nout lowp vec4 color; void main() { color = vec4(0, 0, 0, 1); }',
    ]);
    const lamps = [LAMP, { position: [0, 0, -8], radius: 1 }].map((source) =>
      game.light({ ...source, method: ef.textureMask({ keepMaps: true }) }, AT_ONCE),
    );
    let wave = 0;
    ef.addOccluder(game.core, addEntity(game.core.world), {
      bounds: { min: [-9, -9, -10], max: [18, 9, -1] },
      draw(light, view) {
        const camera = ef.getSunCamera(game.core, light, view)!;
        gl.useProgram(program.program);
        twgl.setUniforms(program, { matrix: camera.relativeViewProjection, wave });
        gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
        gl.colorMask(false, false, false, false);
      },
    });
    return [3, 0, -3].map((edge) => {
      wave = edge;
      game.frame();
      const map = getSunMap(game.device, game.viewOf(0), 0)!;
      const { data } = read(gl, map.texture, 32, 32);
      return { values: lamps.map((lamp) => texel(game, lamp).raw), mapCorners: [data[16 * 128], data[17 * 128 - 4]] };
    });
  });

export const gameShader = () =>
  play(createPlainGame({}), (game) => {
    const { gl } = game;
    for (let i = 0; i < 130; i++) game.light({ position: [0, 0, 9] }, AT_ONCE);
    const lamp = game.light(LAMP, { fadeOutSeconds: 1 });
    game.frame();
    const visibilities = getVisibilityTexture(game.device, game.viewOf(0));
    const fragment = `#version 300 es\n${visibilityGlsl} uniform highp sampler2D visibilities; uniform highp int index; out lowp vec4 color;
      void main() { color = vec4(flareVisibility(visibilities, index), 0, 1); }`;
    const program = twgl.createProgramInfo(gl, [
      '#version 300 es\nvoid main() { gl_Position = vec4(0, 0, 0, 1); gl_PointSize = 1.0; }',
      fragment,
    ]);
    const sample = () => {
      gl.viewport(0, 0, 1, 1);
      gl.useProgram(program.program);
      twgl.setUniforms(program, { visibilities, index: ef.getVisibilityIndex(game.core, lamp.entity()) });
      gl.drawArrays(gl.POINTS, 0, 1);
      return [...read(gl, null, 1, 1).data].slice(0, 2);
    };
    game.box([5, 0, -10], [10, 10, 0.001]);
    game.frame(0.2);
    const halfHidden = sample();
    lamp.move([0, 0, 9]);
    game.frame();
    return { halfHidden, notMeasured: sample() };
  });
