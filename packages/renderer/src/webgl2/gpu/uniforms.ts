import { bindingsOf } from './bindings.js';
import { createUniformSetters } from './twgl.js';

/** A linked program's uniform setters by name. A sampler's setter takes a texture, or a `{ texture, sampler }`, and binds it. */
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
    if (floats?.length !== list.length) floats = new Float32Array(list.length).fill(NaN);
    let same = 0;
    while (same < list.length && floats[same] === Math.fround(list[same])) same++;
    if (same === list.length) return;
    floats.set(list);
    set(floats);
  };
}

/** The setter of a sampler that reads one of our units. */
function createSamplerSetter(gl: WebGL2RenderingContext, location: WebGLUniformLocation | null, unit: number): Setter {
  const bindings = bindingsOf(gl);
  let knowsUnit = false;
  return (value) => {
    if (!knowsUnit) gl.uniform1i(location, unit);
    knowsUnit = true;
    const paired = value as { texture: WebGLTexture; sampler?: WebGLSampler } | null | undefined;
    if (paired?.sampler) bindings.bind(unit, paired.texture, paired.sampler);
    else bindings.bind(unit, (value as WebGLTexture | undefined) ?? null, null);
  };
}

/** The setters of a linked program. They are twgl's, less the calls that would change nothing. */
export function createUniforms(gl: WebGL2RenderingContext, program: WebGLProgram): Uniforms {
  const setters = createUniformSetters(gl, program);
  const uniforms: Uniforms = {};
  const units: number[] = [];
  for (let i = 0, count = gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS); i < count; i++) {
    const { name: fullName, type } = gl.getActiveUniform(program, i) as WebGLActiveInfo;
    const name = fullName.replace('[0]', '');
    if (type === gl.SAMPLER_2D || type === gl.UNSIGNED_INT_SAMPLER_2D) {
      const unit = bindingsOf(gl).unitFor(name, units);
      units.push(unit);
      uniforms[name] = createSamplerSetter(gl, gl.getUniformLocation(program, name), unit);
    } else uniforms[name] = skipRepeats(setters[name]);
  }
  return uniforms;
}
