/** The bytes that survive a full collection, on the heap and in buffers. */
export function liveBytes(): number {
  // The buffers that one collection finds dead are only counted as free after the next.
  gc!();
  gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The most that `work` holds, in MB, at the moments when it calls `probe`. */
export async function peakHeld(work: (probe: () => void) => Promise<unknown>): Promise<number> {
  // Whatever ran last stays reachable until the turn is over.
  await new Promise((resolve) => setTimeout(resolve, 10));
  const baseline = liveBytes();
  let peak = baseline;
  await work(() => void (peak = Math.max(peak, liveBytes())));
  return (peak - baseline) / 1e6;
}
