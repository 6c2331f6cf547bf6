/** The numbers below `count`, in stable order of their keys. */
export function countingSort(count: number, keyCount: number, keyOf: (item: number) => number): Uint32Array {
  const starts = new Uint32Array(keyCount + 1);
  for (let item = 0; item < count; item++) starts[keyOf(item) + 1]++;
  for (let key = 0; key < keyCount; key++) starts[key + 1] += starts[key];
  const sorted = new Uint32Array(count);
  for (let item = 0; item < count; item++) sorted[starts[keyOf(item)]++] = item;
  return sorted;
}
