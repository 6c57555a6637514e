import { IRON, at, ball, spike, stone } from '../forms';
import { type Finish, type Part, part } from '../model';

export const LEG = { count: 4, thigh: 0.58, shin: 0.92 };

const LYING = [0, -Math.PI / 2, 0] as const;

/** A thigh and a shin for each leg. Both point along -z from their joint. */
export function botLegs(armour: Finish, glow: Finish): Part[][] {
  const thigh = [
    part(at(stone([0.065, LEG.thigh / 2, 0.075]), [0, 0, -LEG.thigh / 2], LYING), IRON),
    part(at(ball(0.085, 6), [0, 0, -LEG.thigh]), glow),
  ];
  const shin = [
    part(at(stone([0.095, 0.26, 0.1], 0.7), [0, 0.04, -0.26], LYING), armour),
    part(at(spike(0.08, LEG.shin - 0.4, 4), [0, 0, -0.4], LYING), IRON),
  ];
  return Array.from({ length: LEG.count }, () => [thigh, shin]).flat();
}
