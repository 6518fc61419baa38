import type { FieldWidths, Layout } from 'ecs-flare/internal';

/** The GLSL that reads a record's texels, and each field's type, name and value. */
function readRecord<Widths extends FieldWidths>(
  layout: Layout<Widths>,
  step: number,
): { reads: string; fields: string[][] } {
  const reads = Array.from({ length: layout.stride / 4 }, (_, i) => `vec4 t${i}=fetch(list,index*${step}+${i});`);
  const fields = Object.entries(layout.widths).map(([field, width]) => {
    const start = layout[field];
    return [
      width > 1 ? `vec${width}` : 'float',
      field,
      `t${start >> 2}.${'xyzw'.slice(start & 3, (start & 3) + width)}`,
    ];
  });
  return { reads: reads.join(''), fields };
}

/**
 * GLSL for a layout: a struct with its fields, and `fetchName(list, index)`, which reads one from a `DataTexture`.
 * In a list that holds other things too, `step` is 1 and the index is a texel. It goes after `data-texture.glsl`, and only
 * into a vertex shader.
 */
export function declareRecord<Widths extends FieldWidths>(
  name: string,
  layout: Layout<Widths>,
  step = layout.stride / 4,
): string {
  const { reads, fields } = readRecord(layout, step);
  return `
struct ${name}{${fields.map(([type, field]) => `${type} ${field};`).join('')}};
${name} fetch${name}(sampler2D list,int index){${reads}return ${name}(${fields.map(([, , value]) => value)});}
`;
}

/**
 * `declareRecord` for a fragment shader, where Adreno keeps a struct's members in 16 bits
 * (https://github.com/KhronosGroup/WebGL/issues/3351). `loadName(list, index)` reads a record into a global for each
 * field, such as `nameField`.
 */
export function declareGlobals<Widths extends FieldWidths>(
  name: string,
  layout: Layout<Widths>,
  step = layout.stride / 4,
): string {
  const { reads, fields } = readRecord(layout, step);
  const globalOf = (field: string): string =>
    name[0].toLowerCase() + name.slice(1) + field[0].toUpperCase() + field.slice(1);
  return `
${fields.map(([type, field]) => `${type} ${globalOf(field)};`).join('')}
void load${name}(sampler2D list,int index){${reads}${fields.map(([, field, value]) => `${globalOf(field)}=${value};`).join('')}}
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
