/** Makes a value once for each key. Keys are compared as JSON. */
export function remembered<Value>(known: Map<string, Value>, key: unknown, make: () => Value): Value {
  const text = JSON.stringify(key);
  if (!known.has(text)) known.set(text, make());
  return known.get(text) as Value;
}
