function isEqual(a: unknown, b: unknown): boolean {
  if (typeof a === 'number' && typeof b === 'number') return Math.abs(a - b) < 1e-6;
  if (a === b || !a || !b || typeof a !== 'object' || typeof b !== 'object') return a === b;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length && keys.every((key) => isEqual(Reflect.get(a, key), Reflect.get(b, key)))
  );
}

/** The value that all the items have. If they differ it is undefined, which a control shows as "Mixed". */
export function shared<Item, Value>(items: readonly Item[], valueOf: (item: Item) => Value): Value | undefined {
  if (items.length === 0) return undefined;
  const first = valueOf(items[0]!);
  return items.every((item) => isEqual(valueOf(item), first)) ? first : undefined;
}
