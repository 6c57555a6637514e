// What the HUD remembers of recent events. It ages by ticks, so it waits during a pause.

import { TICKS_PER_SECOND } from '../../game/core/command';
import type { GameEvent } from '../../game/core/events';
import { COIN_LOOKS } from '../../game/view/coin-looks';
import { GAMBIT_LOOKS } from '../../game/view/gambit-looks';
import type { GambitId } from '../../game/view/gambit-view';
import type { DamageCause, KillStyle } from '../../game/view/names';
import type { IconName } from '../icons';
import { visibleFraction } from '../numbers';
import { BOSS_WORDS } from './boss';

interface BannerText {
  title: string;
  detail: string;
  tone: 'ivory' | 'amber' | 'cyan';
}

interface RewardText {
  text: string;
  points?: number;
  icon?: IconName;
}

type Banner = BannerText & { tick: number };
type Reward = RewardText & { tick: number; id: number };

/** A physics kill or a promotion, as it is called out. */
export interface Accolade {
  style: KillStyle | 'promotion';
  title: string;
  detail: string;
  points: number;
  tick: number;
}

export interface Feedback {
  banner: Banner | null;
  accolade: Accolade | null;
  /** Oldest first. */
  rewards: Reward[];
  /** When each gambit last acted. */
  acted: Map<GambitId, { tick: number; isPrice: boolean }>;
  hitTick: number;
  killTick: number;
}

export const CALLOUT_TICKS = 2.4 * TICKS_PER_SECOND;
const FADE_TICKS = 14;
const MAX_REWARDS = 4;

const PLAYER_CAUSES: readonly DamageCause[] = ['bolt', 'blast', 'impact'];
const ACCOLADES: Partial<Record<KillStyle, [title: string, detail: string]>> = {
  impact: ['Smashed!', 'Impact kill'],
  chain: ['Chain reaction!', 'Knock-on kill'],
  dodge: ['Outplayed!', 'Dodged into a crash'],
  ringOut: ['Ring-out!', 'Over the edge'],
};
/** Physics kills this close together share a call-out. */
const MULTI_KILL_TICKS = TICKS_PER_SECOND / 2;

export function createFeedback(): Feedback {
  return {
    banner: null,
    accolade: null,
    rewards: [],
    acted: new Map(),
    hitTick: -Infinity,
    killTick: -Infinity,
  };
}

function bannerFor(event: GameEvent): BannerText | null {
  switch (event.type) {
    case 'roundStarted': {
      const detail = event.round === 1 ? 'Destroy the sphere' : 'The sphere grows stronger';
      return { title: `Round ${event.round}`, detail, tone: 'ivory' };
    }
    case 'roundCleared':
      return { title: `Round ${event.round} cleared`, detail: 'Catch your breath', tone: 'amber' };
    case 'giantRose':
      return {
        title: BOSS_WORDS[event.piece].name,
        detail: 'The sphere takes shape',
        tone: 'amber',
      };
    case 'giantPhased':
      return {
        title: 'Next phase',
        detail: `${BOSS_WORDS[event.piece].name} quickens`,
        tone: 'ivory',
      };
    case 'giantDied':
      return {
        title: `${BOSS_WORDS[event.piece].name} falls`,
        detail: 'Finish the bots',
        tone: 'amber',
      };
    case 'promoted':
      return { title: 'A pawn crossed', detail: 'It summons an elite', tone: 'ivory' };
    case 'won':
      return { title: 'Checkmate', detail: 'The King has fallen', tone: 'amber' };
    case 'shieldBroke':
      return { title: 'Shield broken', detail: 'Now for the core', tone: 'cyan' };
    case 'shieldOpened':
      return { title: 'Shield open', detail: 'Hit the core, quickly', tone: 'cyan' };
    case 'boardCleared':
      return { title: 'Board cleared', detail: 'The core takes the blow', tone: 'amber' };
    case 'coreDied':
      return { title: 'Core destroyed', detail: 'Finish the bots', tone: 'amber' };
    default:
      return null;
  }
}

function nameOf(gambit: GambitId): string {
  return GAMBIT_LOOKS.get(gambit)?.name ?? gambit;
}

function rewardFor(event: GameEvent): RewardText | null {
  if (event.type === 'orbitSpent') return { text: 'Orbit took the hit', icon: 'guard' };
  if (event.type === 'paidDouble') return { text: 'Caught moving: pays double', icon: 'coin' };
  if (event.type === 'gambitTaken' && !event.isPromotion) {
    return { text: nameOf(event.gambit), icon: event.family };
  }
  if (event.type === 'coinTaken') {
    if (event.isRefill) return { text: 'Orbit refilled', icon: 'volley' };
    return { text: `${COIN_LOOKS[event.coin].name} up`, icon: event.coin };
  }
  if (event.type !== 'botKilled' || event.style in ACCOLADES) return null;
  return { text: 'Bot down', points: event.points };
}

function accoladeFor(event: GameEvent, tick: number, last: Accolade | null): Accolade | null {
  if (event.type === 'gambitTaken' && event.isPromotion) {
    return {
      style: 'promotion',
      title: 'Promoted!',
      detail: nameOf(event.gambit),
      points: 0,
      tick,
    };
  }
  if (event.type !== 'botKilled') return null;
  const { style, points, links } = event;
  const words = ACCOLADES[style];
  if (!words) return null;
  const detail = style === 'chain' && links > 1 ? `Through ${links + 1} bodies` : words[1];
  if (last && tick - last.tick <= MULTI_KILL_TICKS) {
    return { style, title: 'Multi-kill!', detail, points: last.points + points, tick };
  }
  return { style, title: words[0], detail, points, tick };
}

function isPlayersHit(event: GameEvent): boolean {
  if (event.type !== 'hit' || event.damage <= 0 || !PLAYER_CAUSES.includes(event.cause))
    return false;
  return event.target === 'bot' || event.target === 'figure' || event.target === 'sphere';
}

export function noteEvents(feedback: Feedback, tick: number, events: readonly GameEvent[]): void {
  const hasBossRisen = events.some(({ type }) => type === 'giantRose');
  for (const event of events) {
    const banner = event.type === 'roundStarted' && hasBossRisen ? null : bannerFor(event);
    if (banner) feedback.banner = { ...banner, tick };

    feedback.accolade = accoladeFor(event, tick, feedback.accolade) ?? feedback.accolade;

    const reward = rewardFor(event);
    if (reward) {
      const id = (feedback.rewards.at(-1)?.id ?? 0) + 1;
      // Points add up, but the same words twice look like a fault.
      const others = feedback.rewards.filter(({ text, points }) => points || text !== reward.text);
      feedback.rewards = [...others, { ...reward, tick, id }].slice(-MAX_REWARDS);
    }

    if (event.type === 'gambitActed')
      feedback.acted.set(event.gambit, { tick, isPrice: event.isPrice });
    if (isPlayersHit(event)) feedback.hitTick = tick;
    if (event.type === 'botKilled' || event.type === 'figureBroke') feedback.killTick = tick;
  }
}

/** 1 for most of a life of `lifeTicks`, then falling to 0. */
export function fadeOut(ageTicks: number, lifeTicks: number): number {
  return visibleFraction(lifeTicks - ageTicks, Math.min(FADE_TICKS, lifeTicks));
}
