/** Hands out names, each only once. */
export class Names {
  private readonly taken: Set<string>;
  private readonly uses = new Map<string, number>();

  constructor(
    private readonly separator: string,
    reserved: Iterable<string> = [],
  ) {
    this.taken = new Set(reserved);
  }

  /** Keeps a name that has a meaning already from being handed out. */
  reserve(name: string): string {
    this.taken.add(name);
    return name;
  }

  /** `wish`, with a number after it if it is not free. */
  take(wish: string): string {
    let [name, count] = [wish, this.uses.get(wish) ?? 1];
    while (this.taken.has(name)) name = `${wish}${this.separator}${++count}`;
    this.uses.set(wish, count);
    this.taken.add(name);
    return name;
  }
}

/** A short word that tells contents apart (FNV-1a), for what two figures might otherwise give the same name. */
export function fingerprint(content: string | Uint8Array): string {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  return (bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5) >>> 0).toString(36);
}
