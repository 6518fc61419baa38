import { type FlareDefinition, parseFlare } from 'ecs-flare';

/** Then comes the flare, deflated, in base64url. If pictures were left out, their number and a dot come before it. */
const PREFIX = '#flare=';

/** Far more than any flare without pictures. */
const MAX_BYTES = 1_000_000;

/** Pictures are too large for a link, and one at an address would make the reader's browser fetch it. */
function withoutPictures(flare: FlareDefinition): { flare: FlareDefinition; leftOut: number } {
  const elements = flare.elements.filter(({ kind }) => kind !== 'image');
  const { image, ...dirt } = flare.dirt ?? {};
  return {
    flare: { ...flare, ...(flare.dirt && { dirt }), elements },
    leftOut: flare.elements.length - elements.length + (image ? 1 : 0),
  };
}

async function pipe(bytes: BlobPart, through: GenericTransformStream): Promise<Uint8Array> {
  const reader = new Blob([bytes]).stream().pipeThrough<Uint8Array>(through).getReader();
  const out: number[] = [];
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    if (out.length + part.value.length > MAX_BYTES) throw new Error(`it holds more than ${MAX_BYTES} bytes.`);
    for (const byte of part.value) out.push(byte);
  }
  return new Uint8Array(out);
}

/** A link to this page that opens a flare, and how many pictures it leaves out. */
export async function linkTo(whole: FlareDefinition): Promise<{ link: string; leftOut: number }> {
  const { flare, leftOut } = withoutPictures(whole);
  const bytes = await pipe(JSON.stringify(flare), new CompressionStream('deflate'));
  const text = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  const safe = text.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return { link: location.href.split('#')[0] + PREFIX + (leftOut ? `${leftOut}.` : '') + safe, leftOut };
}

/** Whether the hash of an address is a link to a flare. */
export const isLink = (hash: string): boolean => hash.startsWith(PREFIX);

/** Makes a link's hash that of the page's address, or with '' takes the hash away. A reload opens what the address has. */
export function showLinkInAddress(hash: string): void {
  if (location.hash !== hash) history.replaceState(null, '', location.href.split('#')[0] + hash);
}

/** The flare in a link's hash, and how many pictures it lacks. Links of releases up to 0.2.0 do not tell that. */
export async function readLink(hash: string): Promise<{ flare: FlareDefinition; leftOut: number }> {
  const [, count = 0, packed] = /^(?:(\d+)\.)?(.*)/.exec(hash.slice(PREFIX.length)) as RegExpExecArray;
  let bytes: Uint8Array;
  try {
    const text = atob(packed.replaceAll('-', '+').replaceAll('_', '/'));
    bytes = await pipe(
      Uint8Array.from(text, (letter) => letter.charCodeAt(0)),
      new DecompressionStream('deflate'),
    );
  } catch {
    throw new Error('it is cut short, damaged or too large.');
  }
  const { flare, leftOut } = withoutPictures(parseFlare(bytes));
  return { flare, leftOut: leftOut + Number(count) };
}
