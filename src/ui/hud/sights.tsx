// The middle of the HUD: crosshair, grab prompt and threat arrows.

import './sights.css';
import { memo } from 'preact/compat';
import type { EntityKind } from '../../game/view/names';
import type { PlayerView } from '../../game/view/world-view';
import { KeyCap } from '../key-cap';
import type { Controls } from '../model';
import { type Feedback, fadeOut } from './feedback';
import type { Threat } from './threats';

const HIT_TICKS = 10;
const KILL_TICKS = 22;

const TICK_MARKS = 'M0-13v6M0 13V7M-13 0h6M13 0H7';
const BRACKETS: Partial<Record<EntityKind, string>> = {
  bot: 'M-5-9l-9 9 9 9M5-9l9 9-9 9',
  figure: 'M-6-9h-5V9h5M6-9h5V9H6',
  sphere: 'M-6-10a12 12 0 000 20M6-10a12 12 0 010 20',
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
  tick: number;
  player: PlayerView;
  feedback: Feedback;
  threats: readonly Threat[];
  controls: Controls;
}

export function Sights({ tick, player, feedback, threats, controls }: SightsProps) {
  const isHolding = player.heldId !== null;
  return (
    <div class="sights">
      <Crosshair
        target={player.aimTarget}
        hit={fadeOut(tick - feedback.hitTick, HIT_TICKS)}
        kill={fadeOut(tick - feedback.killTick, KILL_TICKS)}
      />
      {(isHolding || player.grabbableId !== null) && (
        <p class="prompt">
          <KeyCap control={controls.grab} /> {isHolding ? 'Throw' : 'Grab'}
        </p>
      )}
      {threats.map(({ id, degrees, isAttacking }) => (
        <ThreatArrow key={id} degrees={degrees} isAttacking={isAttacking} />
      ))}
    </div>
  );
}
