/** Orders changes: `++stamps.last` is later than every stamp before it. Worlds share it, since only the order counts. */
export const stamps: { last: number } = { last: 0 };
