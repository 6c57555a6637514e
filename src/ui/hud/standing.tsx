// The top of the HUD: how the round stands.

import './standing.css';
import { memo } from 'preact/compat';
import type { BotKind } from '../../game/view/kinds';
import type { Elite, GiantPiece } from '../../game/view/names';
import type { BotView } from '../../game/view/world-view';
import { Icon } from '../icons';
import { formatCount } from '../numbers';
import { BOSS_WORDS } from './boss';

const BOT_SLOTS = 6;
const BOSS_PHASES = 3;
const BAR_WORDS: Record<string, string> = { open: 'Open', sealed: 'Sealed' };

interface RoundProps {
  round: number;
  winningRound?: number;
  score: number;
}

export const RoundScore = memo(({ round, winningRound, score }: RoundProps) => (
  <div class="hud-round">
    <p>
      <span class="label">Round</span>{' '}
      <span class="round-count">
        <b class="numeral round">{round}</b>
        {winningRound && <span class="label"> of {winningRound}</span>}
      </span>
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
      <span class="label bar-value">{BAR_WORDS[look] ?? `${percent}%`}</span>
    </>
  );
}

interface SphereProps {
  shield: number;
  core: number;
  isOpen: boolean;
  isSealed: boolean;
}

export const SphereBars = memo(({ shield, core, isOpen, isSealed }: SphereProps) => (
  <div class="sphere-bars" role="group" aria-label="Sphere">
    <Bar
      name="Shield"
      fraction={shield}
      look={isSealed ? 'sealed' : isOpen && shield > 0 ? 'open' : 'shield'}
    />
    <Bar name="Core" fraction={core} look="core" />
  </div>
));

interface BossProps {
  piece: GiantPiece;
  traits: string;
  phase: number;
  core: number;
  isStunned: boolean;
}

export const BossBar = memo(({ piece, traits, phase, core, isStunned }: BossProps) => (
  <div class="sphere-bars boss" role="group" aria-label="Boss" data-stunned={isStunned}>
    <p>
      <Icon name={piece} />
      <b class="numeral">{BOSS_WORDS[piece].name}</b>{' '}
      <span class="label boss-traits">{traits}</span>{' '}
      <span class="label boss-phase">
        {isStunned ? 'Stunned' : `Phase ${phase} of ${BOSS_PHASES}`}
      </span>
    </p>
    <Bar name="Core" fraction={core} look="core" />
  </div>
));

interface SlotProps {
  kind?: BotKind;
  look?: 'forming' | 'alive' | 'ally';
  elite?: Elite | null;
}

const BotSlot = memo(({ kind, look, elite }: SlotProps) => (
  <li class={look ? `bot-slot bot-${look}` : 'bot-slot'} data-elite={elite}>
    {kind && <Icon name={kind} />}
  </li>
));

function slotOf(bot: BotView | undefined): SlotProps {
  if (!bot) return {};
  const look = bot.allyOf !== null ? 'ally' : bot.mode === 'forming' ? 'forming' : 'alive';
  return { kind: bot.bot, look, elite: bot.elite };
}

export function BotCount({ bots, queued }: { bots: readonly BotView[]; queued: number }) {
  const foes = bots.filter(({ allyOf }) => allyOf === null);
  const allies = bots.length - foes.length;
  const elites = foes.filter(({ elite }) => elite !== null).length;
  return (
    <div class="hud-bots">
      <p class="label">
        Bots <b>{foes.length}</b>
        {queued > 0 && <span class="queue"> +{queued} queued</span>}
      </p>
      <ul aria-hidden="true">
        {Array.from({ length: Math.max(BOT_SLOTS, bots.length) }, (_, slot) => (
          <BotSlot key={slot} {...slotOf(bots[slot])} />
        ))}
      </ul>
      {elites + allies > 0 && (
        <p class="label">
          {elites > 0 && (
            <span class="elites">{elites === 1 ? '1 elite' : `${elites} elites`}</span>
          )}{' '}
          {allies > 0 && <span class="allies">{allies === 1 ? '1 ally' : `${allies} allies`}</span>}
        </p>
      )}
    </div>
  );
}
