/** An image that is ready to upload. */
export interface LoadedImage {
  source: TexImageSource;
  width: number;
  height: number;
  /** Tells it from every other image. */
  id: number;
}

/** A device's images by name; null for one that is loading, has failed or was reported. They outlive a lost context. */
export class ImageStore extends Map<string | undefined, LoadedImage | null> {
  /** Rises whenever an image arrives or goes. */
  version = 0;
  /** By name, each load that has not brought an image. One that has failed stays, so that it is not tried again. */
  readonly loads = new Map<string, Promise<void>>();
  /** How many loads are still on their way. */
  loading = 0;

  /** Gives a name its image, or with null takes that away. */
  put(name: string, image: Omit<LoadedImage, 'id'> | null): void {
    this.version++;
    this.set(name, image && { ...image, id: this.version });
    this.loads.delete(name);
  }
}
