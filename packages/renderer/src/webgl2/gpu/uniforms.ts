import { createUniformSetters } from './twgl.js';

/** A linked program's uniform setters by name. A sampler's setter takes the texture and binds it. */
export interface Uniforms {
  [name: string]: (value: unknown) => void;
}

type Setter = Uniforms[string];

/** Makes a setter skip the value that its program has already. Lists reach WebGL as 32-bit floats, the one fast kind. */
function skipRepeats(set: Setter): Setter {
  let last: unknown;
  let floats: Float32Array | undefined;
  return (value) => {
    if (typeof value !== 'object') {
      if (value !== last) set(value);
      last = value;
      return;
    }
    const list = value as ArrayLike<number>;
    if (floats?.length !== list.length) floats = new Float32Array(list.length).fill(Number.NaN);
    let same = 0;
    while (same < list.length && floats[same] === Math.fround(list[same])) same++;
    if (same === list.length) return;
    floats.set(list);
    set(floats);
  };
}

/** Makes a sampler's setter only bind its texture, once the program knows the unit. A `{ texture, sampler }` goes to `set`. */
function bindOnly(gl: WebGL2RenderingContext, set: Setter, unit: number): Setter {
  let isPlain = false;
  return (value) => {
    const wasPlain = isPlain;
    isPlain = value instanceof WebGLTexture;
    if (!(wasPlain && isPlain)) {
      set(value);
      return;
    }
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.bindTexture(gl.TEXTURE_2D, value as WebGLTexture);
  };
}

/** The setters of a linked program. They are twgl's, less the calls that would change nothing. */
export function createUniforms(gl: WebGL2RenderingContext, program: WebGLProgram): Uniforms {
  const setters = createUniformSetters(gl, program);
  const uniforms: Uniforms = {};
  // twgl gives out texture units in this order too.
  let unit = 0;
  for (let i = 0, count = gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS); i < count; i++) {
    const { name: fullName, type } = gl.getActiveUniform(program, i) as WebGLActiveInfo;
    const name = fullName.replace('[0]', '');
    const isSampler = type === gl.SAMPLER_2D || type === gl.UNSIGNED_INT_SAMPLER_2D;
    uniforms[name] = isSampler ? bindOnly(gl, setters[name], unit++) : skipRepeats(setters[name]);
  }
  return uniforms;
}
