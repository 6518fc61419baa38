/** Where each field of a packed record starts, and in `stride` how many numbers a record takes. */
export type Layout<Widths> = { readonly [Field in keyof Widths]: number } & {
  readonly stride: number;
  readonly widths: Widths;
};

/** How many numbers each field of a record has, in the order of the fields. */
export type FieldWidths = Readonly<Record<string, number>>;

function place<Widths extends FieldWidths>(widths: Widths, group: number): Layout<Widths> {
  const roundUp = (at: number): number => Math.ceil(at / group) * group;
  let end = 0;
  const starts = Object.entries(widths).map(([field, width]) => {
    const start = (end % group) + width > group ? roundUp(end) : end;
    end = start + width;
    return [field, start];
  });
  return Object.fromEntries([...starts, ['stride', roundUp(end)], ['widths', widths]]);
}

/** Declares a record whose fields follow one another with no gaps. */
export const layOut = <Widths extends FieldWidths>(widths: Widths): Layout<Widths> => place(widths, 1);

/** Declares a record that shaders read too. It fills whole vec4, and no field crosses from one into the next. */
export const layOutForShaders = <Widths extends FieldWidths>(widths: Widths): Layout<Widths> => place(widths, 4);

/** One record as a list, for work that is not done in each frame. Gaps are 0. */
export function pack<Widths extends FieldWidths>(
  layout: Layout<Widths>,
  fields: { [Field in keyof Widths]: number | readonly number[] },
): number[] {
  const record: number[] = new Array(layout.stride).fill(0);
  for (const field in fields)
    record.splice(layout[field], layout.widths[field], ...([fields[field]].flat() as number[]));
  return record;
}
