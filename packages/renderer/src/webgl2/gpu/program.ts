import { createUniforms, type Uniforms } from './uniforms.js';

/** A program that is linked, or linking. */
export interface Program {
  program: WebGLProgram;
  /** Missing until its first use. */
  uniforms?: Uniforms;
}

const HEADER =
  '#version 300 es\nprecision highp float;precision highp int;precision highp sampler2D;precision highp usampler2D;\n';

/**
 * Our shaders pull their data by `VERTEX`. Unless they also read an attribute, Firefox on macOS has to fake one:
 * https://developer.mozilla.org/docs/Web/API/WebGL_API/WebGL_best_practices#always_enable_vertex_attrib_0_as_an_array
 */
const VERTEX = 'layout(location=0)in float zero;\n#define VERTEX (gl_VertexID+int(zero))\n';

/** Starts to link GLSL ES 3.00 without its version line. */
export function startProgram(gl: WebGL2RenderingContext, vertex: string, fragment: string, defines: string): Program {
  const program = gl.createProgram();
  for (const type of [gl.VERTEX_SHADER, gl.FRAGMENT_SHADER]) {
    const shader = gl.createShader(type);
    // A context can go at any moment.
    if (!shader || !program) break;
    gl.shaderSource(shader, HEADER + defines + (type === gl.VERTEX_SHADER ? VERTEX + vertex : fragment));
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    gl.deleteShader(shader);
  }
  if (program) gl.linkProgram(program);
  return { program };
}

/** Waits for a program to link, and finds its uniforms. */
export function finishProgram(gl: WebGL2RenderingContext, { program }: Program): Uniforms {
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) {
    throw new Error(`ecs-flare: a shader did not compile. ${gl.getProgramInfoLog(program)}`);
  }
  return createUniforms(gl, program);
}
