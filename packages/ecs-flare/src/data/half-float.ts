/** The largest finite value of 16 bits. */
export const LARGEST_HALF_FLOAT = 65504;
