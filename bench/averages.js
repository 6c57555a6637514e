export { mean } from '../src/balance/statistics';

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.floor(share * values.length)];
}

export function median(values) {
  return percentile(values, 0.5);
}
