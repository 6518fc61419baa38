// Finds the usual reasons that a glTF file will not load, which the loader's own errors do not name.

const MAX_BYTES = 256 * 2 ** 20;

/** The bytes of a .glb file before its JSON: a magic word, the version, the whole length, and the JSON's length and type. */
const GLB_HEAD_BYTES = 20;

/** What a glTF file needs. */
export interface GltfHeader {
  extensions: string[];
  /** The names of the other files that it refers to, without their folders. */
  parts: string[];
}

interface GltfJson {
  asset?: { version?: string };
  extensionsUsed?: string[];
  buffers?: { uri?: string }[];
  images?: { uri?: string }[];
}

/** The name of the file that a URI in a glTF file ends in. */
export const fileNameOf = (uri: string): string =>
  uri.replace(/.*[/\\]/, '').replace(/(%[0-9a-f]{2})+/gi, decodeURIComponent);

/** The part of a file that holds its JSON, which for a .gltf file is all of it. */
async function findJson(file: File): Promise<Blob> {
  if ((await file.slice(0, 4).text()) !== 'glTF') return file;
  if (file.size < GLB_HEAD_BYTES) throw new Error(`it is cut short: it has only ${file.size} bytes.`);
  const [, version, bytes, jsonBytes] = new Uint32Array(await file.slice(0, GLB_HEAD_BYTES).arrayBuffer());
  if (version !== 2) throw new Error(`it is glTF version ${version}, and only 2 is read.`);
  if (bytes > file.size) throw new Error(`it is cut short: it has ${file.size} of its ${bytes} bytes.`);
  return file.slice(GLB_HEAD_BYTES, GLB_HEAD_BYTES + jsonBytes);
}

/** Reads what a .glb or .gltf file needs. The error says why a file cannot be used. */
export async function readGltfHeader(file: File): Promise<GltfHeader> {
  if (!file.size) throw new Error('it is empty.');
  if (file.size > MAX_BYTES) throw new Error(`it has ${file.size} bytes, and the limit is ${MAX_BYTES}.`);
  const json: GltfJson | null = await new Response(await findJson(file)).json().catch(() => null);
  if (!json?.asset) throw new Error('it is not a glTF file, or is damaged. Export the model as .glb.');
  const { asset, extensionsUsed = [], buffers = [], images = [] } = json;
  if (!asset.version?.startsWith('2')) throw new Error(`it is glTF version ${asset.version}, and only 2 is read.`);
  const parts = [...buffers, ...images].flatMap(({ uri }) =>
    uri && !uri.startsWith('data:') ? [fileNameOf(uri)] : [],
  );
  return { extensions: extensionsUsed, parts };
}
