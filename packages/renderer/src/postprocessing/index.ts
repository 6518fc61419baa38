export { FlarePass } from './flare-pass.js';
