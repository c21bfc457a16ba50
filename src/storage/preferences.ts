const KEY = 'ajar.preferences.1';

/** What was stored, as far as it has the types of `defaults`. Storage may be blocked or hold anything. */
export function loadPreferences<T extends object>(defaults: T): Partial<T> {
  try {
    const stored = JSON.parse(localStorage.getItem(KEY) ?? '{}') as Record<string, unknown>;
    const fits = ([key, value]: [string, unknown]): boolean => value !== null && typeof stored[key] === typeof value;
    return Object.fromEntries(
      Object.entries(defaults)
        .filter(fits)
        .map(([key]) => [key, stored[key]]),
    ) as Partial<T>;
  } catch {
    return {};
  }
}

export function storePreferences(preferences: object): void {
  try {
    localStorage.setItem(KEY, JSON.stringify(preferences));
  } catch {
    // They then last for this visit only, and no work is at stake.
  }
}
