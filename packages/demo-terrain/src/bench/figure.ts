/** A measured value, and how far two halves of its samples lie apart. */
export interface Figure {
  value: number;
  spread: number;
}

/** The middle one of some samples. */
export const median = (samples: number[]): number => [...samples].sort((a, b) => a - b)[samples.length >> 1];

/** What `estimate` makes of all samples. Its spread is the gap between what it makes of the even and of the odd ones. */
export function toFigure<Sample>(samples: Sample[], estimate: (samples: Sample[]) => number): Figure {
  const [even, odd] = [0, 1].map((half) => estimate(samples.filter((_, i) => i % 2 === half)));
  return { value: estimate(samples), spread: Math.abs(even - odd) };
}
