import { legacyHookDecode } from '@exodus/bytes/encoding-browser.js';

/**
 * A file's text. Bytes are read by the WHATWG "decode": as UTF-16 after its byte-order mark, and else as UTF-8, with U+FFFD
 * for a byte that is not valid there. See https://encoding.spec.whatwg.org/#decode.
 */
export const textOf = (file: string | Uint8Array): string => (typeof file === 'string' ? file : legacyHookDecode(file));
