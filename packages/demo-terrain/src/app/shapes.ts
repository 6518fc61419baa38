/** Triangles, as both the scenery and `createMesh` take them. */
export interface Shape {
  positions: number[];
  indices: number[];
  uvs?: number[];
}

/** A box from -0.5 to 0.5 in x and z, standing on y = 0, and 1 high. */
export const BOX: Shape = {
  positions: Array.from({ length: 8 }, (_, corner) => [
    (corner & 1) - 0.5,
    (corner >> 1) & 1,
    (corner >> 2) - 0.5,
  ]).flat(),
  indices: [0, 2, 1, 1, 2, 3, 4, 5, 6, 5, 7, 6, 0, 1, 4, 1, 5, 4, 2, 6, 3, 3, 6, 7, 0, 4, 2, 2, 4, 6, 1, 3, 5, 3, 7, 5],
};

/** Upright cards, 1 wide and 1 high, that cross at the y axis. Their picture repeats `tiles` times across. */
export function crossedCards(count: number, tiles = 1): Required<Shape> {
  const cards = Array.from({ length: count }, (_, card) => (card * Math.PI) / count);
  const corners = [0, 1, 2, 3].map((corner) => [corner & 1, corner >> 1]);
  return {
    positions: cards.flatMap((angle) =>
      corners.flatMap(([u, v]) => [(u - 0.5) * Math.cos(angle), v, (u - 0.5) * Math.sin(angle)]),
    ),
    uvs: cards.flatMap(() => corners.flatMap(([u, v]) => [u * tiles, v])),
    indices: cards.flatMap((_, card) => [0, 1, 2, 2, 1, 3].map((corner) => card * 4 + corner)),
  };
}

/** A sphere of radius 1 with `rings` bands from pole to pole. */
export function sphere(rings: number): Shape {
  const around = rings * 2;
  const positions = Array.from({ length: (rings + 1) * around }, (_, i) => {
    const down = (Math.floor(i / around) * Math.PI) / rings;
    const turn = ((i % around) * Math.PI) / rings;
    return [Math.sin(down) * Math.cos(turn), Math.cos(down), Math.sin(down) * Math.sin(turn)];
  });
  const indices = Array.from({ length: rings * around }, (_, i) => {
    const next = i - (i % around) + ((i + 1) % around);
    return [i, next, i + around, next, next + around, i + around];
  });
  return { positions: positions.flat(), indices: indices.flat() };
}
