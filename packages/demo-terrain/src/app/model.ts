import * as twgl from 'twgl.js';

interface Geometry {
  positions: number[] | Float32Array;
  indices: number[] | Uint16Array;
  uvs?: number[];
}

interface Instances {
  placing: Float32Array;
  extent: Float32Array;
}

/** Gives each vec4 to as many vertices. */
const spread = (list: Float32Array, vertices: number): Float32Array =>
  new Float32Array(list.length * vertices).map((_, i) => list[Math.floor(i / 4 / vertices) * 4 + (i & 3)]);

/** Geometry on the GPU. */
export interface Model {
  /** Draws it with the current program, once for each instance if it has them. */
  draw(): void;
  /** Replaces the instances' `placing`. */
  move(placing: Float32Array): void;
}

/** Repeats a shape for each instance. A software renderer draws that much faster than real instances. */
function unroll(shape: Geometry, { placing, extent }: Instances): twgl.Arrays {
  const vertices = shape.positions.length / 3;
  const count = placing.length / 4;
  const repeat = (list: ArrayLike<number>): Float32Array =>
    new Float32Array(list.length * count).map((_, i) => list[i % list.length]);
  const { indices } = shape;
  return {
    position: repeat(shape.positions),
    ...(shape.uvs && { texcoord: repeat(shape.uvs) }),
    placing: { data: spread(placing, vertices), numComponents: 4 },
    extent: { data: spread(extent, vertices), numComponents: 4 },
    indices: Uint32Array.from(repeat(indices), (index, i) => index + Math.floor(i / indices.length) * vertices),
  };
}

/** Uploads a shape. Instances have two vec4 each, `placing` and `extent`, whose meaning is the shader's. */
export function createModel(
  gl: WebGL2RenderingContext,
  program: twgl.ProgramInfo,
  shape: Geometry,
  instances?: Instances,
): Model {
  const arrays = instances ? unroll(shape, instances) : { position: shape.positions, indices: shape.indices };
  const buffers = twgl.createBufferInfoFromArrays(gl, arrays);
  const vertexArray = twgl.createVertexArrayInfo(gl, program, buffers);
  return {
    draw(): void {
      gl.bindVertexArray(vertexArray.vertexArrayObject ?? null);
      twgl.drawBufferInfo(gl, vertexArray);
      gl.bindVertexArray(null);
    },
    move: (placing) =>
      twgl.setAttribInfoBufferFromArray(
        gl,
        buffers.attribs?.placing as twgl.AttribInfo,
        spread(placing, shape.positions.length / 3),
      ),
  };
}

/** A square texture of one byte a texel that repeats, with mipmaps. */
export function createByteTexture(gl: WebGL2RenderingContext, src: Uint8Array): WebGLTexture {
  const side = Math.sqrt(src.length);
  return twgl.createTexture(gl, {
    src,
    width: side,
    height: side,
    internalFormat: gl.R8,
    min: gl.LINEAR_MIPMAP_NEAREST,
  });
}
