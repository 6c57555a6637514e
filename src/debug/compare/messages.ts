import type { SimulationOptions, SimulationReport } from '../../balance/simulation';

/** One run, for a worker to play. */
export type Job = Required<
  Pick<SimulationOptions, 'seed' | 'pilot' | 'seconds' | 'mode' | 'difficulty' | 'tuning'>
>;

export type Answer =
  | { type: 'progress'; share: number }
  | { type: 'done'; report: SimulationReport }
  | { type: 'failed'; cause: string };
