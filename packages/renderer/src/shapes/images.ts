/** The largest width and height of a flare's image, in pixels. */
export const MAX_IMAGE_SIZE = 2048;

/** A picture that is ready to upload. */
export interface Picture {
  source: TexImageSource;
  width: number;
  height: number;
  /** Tells it from every other picture. */
  id: number;
}

const shorten = (name: string): string => JSON.stringify(name.length > 80 ? `${name.slice(0, 77)}...` : name);

/** The pictures that flares name. They outlive a lost context. */
export class Images {
  /** Rises whenever a picture arrives or goes. */
  version = 0;
  readonly #pictures = new Map<string, Picture>();
  readonly #loads = new Map<string, Promise<void>>();
  readonly #onError: (error: Error) => void;

  constructor(onError: (error: Error) => void) {
    this.#onError = onError;
  }

  /** Gives a name a picture, or with null forgets it. */
  set(name: string, source: TexImageSource | null): void {
    const { naturalWidth, naturalHeight, width: w, height: h } = (source ?? {}) as HTMLImageElement;
    const [width, height] = [naturalWidth ?? w, naturalHeight ?? h];
    if (source === null) this.#pictures.delete(name);
    else if (width && height && Math.max(width, height) <= MAX_IMAGE_SIZE) {
      this.#pictures.set(name, { source, width, height, id: this.version });
    } else {
      const allowed = `a loaded picture of 1 to ${MAX_IMAGE_SIZE} pixels each way`;
      throw new RangeError(`ecs-flare: image ${shorten(name)} is ${width} by ${height}, but must be ${allowed}.`);
    }
    this.#loads.delete(name);
    this.version++;
  }

  /** Loads a name as a URL unless it has a picture. It resolves either way, and reports a failure once. */
  load(name: string): Promise<void> {
    if (!this.#pictures.has(name) && !this.#loads.has(name)) {
      const loading = new Promise<HTMLImageElement>((resolve, reject) => {
        // The load event gives the size before any pixel is decoded, so a huge picture is refused at once.
        const image = new Image();
        image.crossOrigin = 'anonymous';
        image.onload = () => resolve(image);
        image.onerror = () =>
          reject(new Error(`ecs-flare: image ${shorten(name)} did not load. Check its address, format and CORS.`));
        image.src = name;
      });
      const settle = async (): Promise<void> => {
        const image = await loading;
        if (!this.#pictures.has(name)) this.set(name, image);
      };
      this.#loads.set(name, settle().catch(this.#onError));
    }
    return this.#loads.get(name) ?? Promise.resolve();
  }

  /** The picture of a name, or null while it loads or if it failed. */
  get(name: string): Picture | null {
    void this.load(name);
    return this.#pictures.get(name) ?? null;
  }
}
