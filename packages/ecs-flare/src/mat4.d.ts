// "#mat4" is gl-matrix's own mat4 module; see "imports" in package.json. Through the package's index, esbuild would
// keep all of its functions, which is 4.5 KB more in a game's bundle.
declare module '#mat4' {
  export const { fromRotationTranslationScale, invert, multiply, ortho, perspective }: typeof import('gl-matrix').mat4;
}
