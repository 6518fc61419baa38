// The browser tests run the packages as they are published, so that a fault of the build cannot hide.
export { buildCode as setup } from '../src/build/packages.js';
