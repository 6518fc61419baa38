import * as twgl from 'twgl.js';

const HEADER = '#version 300 es\nprecision highp float;\nprecision highp int;\n';

/** Links GLSL ES 3.00 that has no version line. Fixed attribute places let one vertex array serve several programs. */
export function createProgram(gl: WebGL2RenderingContext, vertex: string, fragment: string): twgl.ProgramInfo {
  return twgl.createProgramInfo(gl, [HEADER + vertex, HEADER + fragment], {
    attribLocations: { position: 0, normal: 1, texcoord: 2, placing: 3, extent: 4 },
    errorCallback(message: string): void {
      throw new Error(message);
    },
  });
}

/** Makes a program current and sets its uniforms. */
export function applyProgram(gl: WebGL2RenderingContext, info: twgl.ProgramInfo, ...uniforms: object[]): void {
  gl.useProgram(info.program);
  for (const values of uniforms) twgl.setUniforms(info, values);
}
