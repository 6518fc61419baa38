import { type FlareDefinition, parseFlare } from 'ecs-flare';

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
  return { link: location.href.split('#')[0] + PREFIX + safe, leftOut };
}

/** The flare in the page's own address, or null. It is taken out of the address, so that a reload shows the user's work. */
export async function takeLinkedFlare(): Promise<FlareDefinition | null> {
  const { hash, href } = location;
  if (!hash.startsWith(PREFIX)) return null;
  history.replaceState(null, '', href.split('#')[0]);
  let bytes: Uint8Array;
  try {
    const text = atob(hash.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/'));
    bytes = await pipe(
      Uint8Array.from(text, (letter) => letter.charCodeAt(0)),
      new DecompressionStream('deflate'),
    );
  } catch {
    throw new Error('it is cut short, damaged or too large.');
  }
  return withoutPictures(parseFlare(bytes)).flare;
}
