/**
 * A map that forgets what has not been asked for lately. It keeps two generations of at most `capacity` entries:
 * when the young one is full, the old one is dropped.
 */
export class RecentCache<Value> {
  private young = new Map<string, Value>();
  private old = new Map<string, Value>();

  constructor(private readonly capacity: number) {}

  get(key: string): Value | undefined {
    const young = this.young.get(key);
    if (young !== undefined) return young;
    const old = this.old.get(key);
    return old === undefined ? undefined : this.set(key, old);
  }

  set(key: string, value: Value): Value {
    if (this.young.size >= this.capacity) [this.old, this.young] = [this.young, new Map()];
    this.young.set(key, value);
    return value;
  }
}
