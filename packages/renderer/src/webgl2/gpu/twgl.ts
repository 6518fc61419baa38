// All of twgl.js that the package calls. The build writes those functions, and no others, into this module.
export { createUniformSetters } from 'twgl.js';
