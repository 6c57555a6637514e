// How a guest's input delay follows its link. Frames come in bursts, and the guest keeps enough of
// them in hand to play through the gaps that it has lately seen. A longer gap stalls it, which
// adds to the frames in hand; when the link calms down, it plays the spare ones off.

const REMEMBERED_GAPS = 400;
const MARGIN_TICKS = 2;
const MAX_RESERVE_TICKS = 40;
const MAX_TICKS_PER_OFFER = 4;

export interface Pacing {
  /** Local ticks between one burst and the next. */
  gaps: number[];
  ticksWaited: number;
  reserveTicks: number;
  spareTicks: number;
}

export function createPacing(): Pacing {
  return { gaps: [], ticksWaited: 0, reserveTicks: MARGIN_TICKS, spareTicks: 0 };
}

export function noteArrival(pacing: Pacing, backlog: number): void {
  if (pacing.ticksWaited > 0) {
    pacing.gaps.push(pacing.ticksWaited);
    if (pacing.gaps.length > REMEMBERED_GAPS) pacing.gaps.shift();
    pacing.ticksWaited = 0;
    // One freak gap is no reason to be late for half a minute.
    const [longest = 0, secondLongest = longest] = pacing.gaps.toSorted((a, b) => b - a);
    pacing.reserveTicks = Math.min(secondLongest + MARGIN_TICKS, MAX_RESERVE_TICKS);
  }
  pacing.spareTicks = Math.max(0, backlog - pacing.reserveTicks);
}

/** How many ticks to play for one tick of the local clock. */
export function ticksDue(pacing: Pacing): number {
  pacing.ticksWaited++;
  const extra = Math.min(Math.ceil(pacing.spareTicks / 16), MAX_TICKS_PER_OFFER - 1);
  pacing.spareTicks -= extra;
  return 1 + extra;
}

/**
 * A packet's headers outweigh its commands, and the host sends each frame to every guest. So the
 * larger the party, the more ticks share a packet, and with several guests two share a command.
 */
export function cadenceFor(memberCount: number) {
  if (memberCount <= 2) return { ticksPerCommand: 1, hostPacketTicks: 2, guestPacketTicks: 2 };
  return { ticksPerCommand: 2, hostPacketTicks: memberCount === 3 ? 3 : 5, guestPacketTicks: 3 };
}
