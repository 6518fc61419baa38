import type { FieldWidths, Layout } from 'ecs-flare/internal';

/** A struct with a layout's fields, and a function whose `head` is given that fills one from the vec4 of `texel`. */
function declare<Widths extends FieldWidths>(
  name: string,
  layout: Layout<Widths>,
  head: string,
  texel: (index: number) => string,
): string {
  const fields = Object.entries(layout.widths);
  const members = fields.map(([field, width]) => `${field}: ${width > 1 ? `vec${width}f` : 'f32'}`);
  const reads = Array.from({ length: layout.stride / 4 }, (_, i) => `let t${i} = ${texel(i)};`);
  const values = fields.map(([field, width]) => {
    const start = layout[field];
    return `t${start >> 2}.${'xyzw'.slice(start & 3, (start & 3) + width)}`;
  });
  return `
struct ${name} { ${members.join(', ')} }
fn ${head} -> ${name} { ${reads.join(' ')} return ${name}(${values.join(', ')}); }
`;
}

/**
 * WGSL for a layout: a struct with its fields, and `fetchName(list, index)`, which reads one from a `DataTexture`. In a
 * list that holds other things too, `step` is 1 and the index is a texel.
 */
export const declareRecord = <Widths extends FieldWidths>(
  name: string,
  layout: Layout<Widths>,
  step = layout.stride / 4,
): string =>
  declare(
    name,
    layout,
    `fetch${name}(list: texture_2d<f32>, index: i32)`,
    (i) => `fetch(list, index * ${step} + ${i})`,
  );

/** `declareRecord` for each of some layouts, by name. */
export const declareRecords = (layouts: Record<string, Layout<Record<never, number>>>): string =>
  Object.entries(layouts)
    .map(([name, layout]) => declareRecord(name, layout))
    .join('');

/** WGSL for a pass's uniforms: `settings()` returns what `Gpu.set` was given with this layout. */
export const declareSettings = <Widths extends FieldWidths>(layout: Layout<Widths>): string =>
  declare('Settings', layout, 'settings()', (i) => `words[${i}]`);

/** WGSL for some constants. */
export const declareConstants = (constants: Record<string, boolean | number>): string =>
  Object.entries(constants)
    .map(([name, value]) => `const ${name} = ${value};`)
    .join('');
