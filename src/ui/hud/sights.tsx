// The middle of the HUD: crosshair, charge, prompt and threat arrows.

import './sights.css';
import { memo } from 'preact/compat';
import type { EntityKind } from '../../game/view/names';
import type { PlayerView, WorldView } from '../../game/view/world-view';
import { KeyCap } from '../key-cap';
import type { Controls } from '../model';
import { type Feedback, fadeOut } from './feedback';
import { type GrabUse, grabUseOf } from './grab-use';
import type { Threat } from './threats';

const HIT_TICKS = 10;
const KILL_TICKS = 22;

const TICK_MARKS = 'M0-13v6M0 13V7M-13 0h6M13 0H7';
const BRACKETS: Partial<Record<EntityKind, string>> = {
  bot: 'M-5-9l-9 9 9 9M5-9l9 9-9 9',
  figure: 'M-6-9h-5V9h5M6-9h5V9H6',
  sphere: 'M-6-10a12 12 0 000 20M6-10a12 12 0 010 20',
};

const PROMPTS: Record<GrabUse, string> = {
  grab: 'Grab',
  uproot: 'Uproot',
  throw: 'Throw',
  volley: 'Volley',
};

interface CrosshairProps {
  target: EntityKind | null;
  hit: number;
  kill: number;
}

const Crosshair = memo(({ target, hit, kill }: CrosshairProps) => {
  const marks = (target && BRACKETS[target]) ?? TICK_MARKS;
  return (
    <svg class="crosshair" data-target={target} viewBox="-28 -28 56 56" aria-hidden="true">
      <path class="crosshair-edge" d={`${marks}M0 0h0`} />
      <path d={`${marks}M0 0h0`} />
      <path stroke="#fff" opacity={hit} d="M-16-16l5 5M16-16l-5 5M-16 16l5-5M16 16l-5-5" />
      <path stroke="var(--amber)" opacity={kill} d="M-24-24l7 7M24-24l-7 7M-24 24l7-7M24 24l-7-7" />
    </svg>
  );
});

const Charge = memo(({ charge }: { charge: number }) => (
  <svg class="charge" data-full={charge === 1} viewBox="-28 -28 56 56" aria-hidden="true">
    <circle class="charge-track" r="22" />
    <circle r="22" pathLength={1} stroke-dasharray={`${charge} 1`} />
  </svg>
));

const ThreatArrow = memo(({ degrees, isAttacking }: Omit<Threat, 'id'>) => (
  <svg
    class={isAttacking ? 'threat threat-attacking' : 'threat'}
    style={{ '--angle': `${degrees}deg` }}
    viewBox="0 0 32 32"
    aria-hidden="true"
  >
    <path d="M16 3l14 17-14-6-14 6z" />
    {isAttacking && <path d="M16 18l9 11-9-4-9 4z" />}
  </svg>
));

interface SightsProps {
  state: WorldView;
  player: PlayerView;
  feedback: Feedback;
  threats: readonly Threat[];
  controls: Controls;
}

export function Sights({ state, player, feedback, threats, controls }: SightsProps) {
  const { tick } = state;
  const use = player.hp > 0 ? grabUseOf(state, player) : null;
  // The orbit is seldom empty, so its prompt waits for something to fire at.
  const isOnFoe = player.aimTarget === 'bot' || player.aimTarget === 'sphere';
  return (
    <div class="sights">
      <Crosshair
        target={player.aimTarget}
        hit={fadeOut(tick - feedback.hitTick, HIT_TICKS)}
        kill={fadeOut(tick - feedback.killTick, KILL_TICKS)}
      />
      {player.charge > 0 && <Charge charge={player.charge} />}
      {use && (use !== 'volley' || isOnFoe) && (
        <p class="prompt">
          <KeyCap control={use === 'volley' ? controls.volley : controls.grab} /> {PROMPTS[use]}
          {use === 'throw' && player.charge === 0 && <span class="label">Hold to charge</span>}
        </p>
      )}
      {threats.map(({ id, degrees, isAttacking }) => (
        <ThreatArrow key={id} degrees={degrees} isAttacking={isAttacking} />
      ))}
    </div>
  );
}
