import type { Size } from '../model/paper';

export type ImageType = 'image/png' | 'image/jpeg' | 'image/gif';

export interface LoadedImage extends Size {
  readonly type: ImageType;
  readonly bytes: Uint8Array;
  /** Decoded by the host, for its own 2D canvas. */
  readonly drawable: CanvasImageSource;
}

export interface ImageLibrary {
  /** Null if the file is missing or unreadable. While it loads, undefined: ask again after `settled`. */
  get(filename: string): LoadedImage | null | undefined;
  settled(): Promise<void>;
}

/** A missing image has no known size, so its placeholder is this many pixels. */
export const PLACEHOLDER_SIZE: Size = { width: 96, height: 72 };

const SIGNATURES: readonly (readonly [ImageType, readonly number[]])[] = [
  ['image/png', [0x89, 0x50, 0x4e, 0x47]],
  ['image/jpeg', [0xff, 0xd8, 0xff]],
  ['image/gif', [0x47, 0x49, 0x46, 0x38]],
];

export function imageType(bytes: Uint8Array): ImageType | null {
  return SIGNATURES.find(([, signature]) => signature.every((byte, i) => bytes[i] === byte))?.[0] ?? null;
}

export interface ImageHost {
  /** The bytes that a link leads to, or null. */
  read(filename: string): Promise<Uint8Array | null>;
  decode(bytes: Uint8Array, type: ImageType): Promise<CanvasImageSource & Size>;
}

export function createImageLibrary(host: ImageHost): ImageLibrary {
  const loaded = new Map<string, LoadedImage | null>();
  const loading = new Map<string, Promise<void>>();

  async function load(filename: string): Promise<LoadedImage | null> {
    const bytes = await host.read(filename);
    const type = bytes && imageType(bytes);
    if (!bytes || !type) return null;
    const drawable = await host.decode(bytes, type);
    return { type, bytes, drawable, width: drawable.width, height: drawable.height };
  }

  return {
    get(filename) {
      if (!loaded.has(filename) && !loading.has(filename)) {
        const finish = (image: LoadedImage | null): void => {
          loaded.set(filename, image);
          loading.delete(filename);
        };
        loading.set(
          filename,
          load(filename).then(finish, () => finish(null)),
        );
      }
      return loaded.get(filename);
    },
    async settled() {
      await Promise.all(loading.values());
    },
  };
}
