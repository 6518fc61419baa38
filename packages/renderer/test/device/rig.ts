/** A wide lamp straight ahead. */
export const LAMP = { position: [0, 0, -20], radius: 4 };
