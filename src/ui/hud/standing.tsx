// The top of the HUD: how the round stands.

import './standing.css';
import { memo } from 'preact/compat';
import type { BotKind } from '../../game/view/kinds';
import type { BotView } from '../../game/view/world-view';
import { Icon } from '../icons';
import { formatCount } from '../numbers';

const BOT_SLOTS = 6;

export const RoundScore = memo(({ round, score }: { round: number; score: number }) => (
  <div class="hud-round">
    <p>
      <span class="label">Round</span> <b class="numeral round">{round}</b>
    </p>
    <p>
      <span class="label">Score</span> <b class="numeral score">{formatCount(score)}</b>
    </p>
  </div>
));

function Bar({ name, fraction, look }: { name: string; fraction: number; look: string }) {
  const percent = Math.round(fraction * 100);
  const style = { transform: `scaleX(${fraction})` };
  return (
    <>
      <span class="label">{name}</span>
      <div class={`bar bar-${look}`} role="meter" aria-label={name} aria-valuenow={percent}>
        <i class="bar-trail" style={style} />
        <i class="bar-fill" style={style} />
      </div>
      <span class="label bar-value">{look === 'open' ? 'Open' : `${percent}%`}</span>
    </>
  );
}

interface SphereProps {
  shield: number;
  core: number;
  isOpen: boolean;
}

export const SphereBars = memo(({ shield, core, isOpen }: SphereProps) => (
  <div class="sphere-bars" role="group" aria-label="Sphere">
    <Bar name="Shield" fraction={shield} look={isOpen && shield > 0 ? 'open' : 'shield'} />
    <Bar name="Core" fraction={core} look="core" />
  </div>
));

const BotSlot = memo(({ kind, isForming }: { kind?: BotKind; isForming: boolean }) => (
  <li class={kind ? `bot-slot bot-${isForming ? 'forming' : 'alive'}` : 'bot-slot'}>
    {kind && <Icon name={kind} />}
  </li>
));

export function BotCount({ bots, queued }: { bots: readonly BotView[]; queued: number }) {
  return (
    <div class="hud-bots">
      <p class="label">
        Bots <b>{bots.length}</b>
        {queued > 0 && <span class="queue"> +{queued} queued</span>}
      </p>
      <ul aria-hidden="true">
        {Array.from({ length: Math.max(BOT_SLOTS, bots.length) }, (_, slot) => (
          <BotSlot key={slot} kind={bots[slot]?.bot} isForming={bots[slot]?.mode === 'forming'} />
        ))}
      </ul>
    </div>
  );
}
