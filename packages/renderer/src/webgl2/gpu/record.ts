import type { FieldWidths, Layout } from 'ecs-flare/internal';

/**
 * GLSL for a layout: a struct with its fields, and `fetchName(list, index)`, which reads one from a `DataTexture`.
 * In a list that holds other things too, `step` is 1 and the index is a texel. It goes after `data-texture.glsl`.
 */
export function declareRecord<Widths extends FieldWidths>(
  name: string,
  layout: Layout<Widths>,
  step = layout.stride / 4,
): string {
  const fields = Object.entries(layout.widths);
  const texels = layout.stride / 4;
  const members = fields.map(([field, width]) => `${width > 1 ? `vec${width}` : 'float'} ${field};`);
  const reads = Array.from({ length: texels }, (_, i) => `vec4 t${i}=fetch(list,index*${step}+${i});`);
  const values = fields.map(([field, width]) => {
    const start = layout[field];
    return `t${start >> 2}.${'xyzw'.slice(start & 3, (start & 3) + width)}`;
  });
  return `
struct ${name}{${members.join('')}};
${name} fetch${name}(sampler2D list,int index){${reads.join('')}return ${name}(${values});}
`;
}

/** `declareRecord` for each of some layouts, by name. */
export const declareRecords = (layouts: Record<string, Layout<Record<never, number>>>): string =>
  Object.entries(layouts)
    .map(([name, layout]) => declareRecord(name, layout))
    .join('');

/** GLSL for some constants, all of them floats. */
export const declareConstants = (constants: Record<string, number>): string =>
  Object.entries(constants)
    .map(([name, value]) => `const float ${name}=float(${value});`)
    .join('');
