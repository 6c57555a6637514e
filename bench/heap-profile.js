// V8's sampling heap profiler, which Node and Chromium share.

export const SAMPLING = {
  samplingInterval: 2048,
  includeObjectsCollectedByMajorGC: true,
  includeObjectsCollectedByMinorGC: true,
};

/** The bytes that the function `name` allocated, with all that it called. */
export function bytesUnder(name, { callFrame, selfSize, children }, isInside = false) {
  const counts = isInside || callFrame.functionName === name;
  return children.reduce(
    (sum, child) => sum + bytesUnder(name, child, counts),
    counts ? selfSize : 0,
  );
}
