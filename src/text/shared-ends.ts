/** Strings are compared far faster in pieces than character by character. */
const STEPS = [4096, 64, 1];

/** How many characters two texts share at their start. */
export function sharedHead(a: string, b: string): number {
  const limit = Math.min(a.length, b.length);
  let head = 0;
  for (const step of STEPS)
    while (head + step <= limit && a.slice(head, head + step) === b.slice(head, head + step)) head += step;
  return head;
}

/** The same at their end, without their first `head` characters. */
export function sharedTail(a: string, b: string, head: number): number {
  const limit = Math.min(a.length, b.length) - head;
  let tail = 0;
  const piece = (text: string, step: number): string => text.slice(-tail - step, text.length - tail);
  for (const step of STEPS) while (tail + step <= limit && piece(a, step) === piece(b, step)) tail += step;
  return tail;
}
