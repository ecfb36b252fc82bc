/** For what is slow to make, such as a pattern over all letters, and is not needed by most commands. */
export function lazily<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
