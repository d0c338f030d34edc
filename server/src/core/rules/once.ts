/** Remembers what `make` gives for each key, so that a million findings can share a few FindingKinds. */
export function onceForEach<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    const value = known.get(key) ?? make(key);
    known.set(key, value);
    return value;
  };
}
