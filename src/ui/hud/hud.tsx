// Drawn every frame. Its parts take plain numbers and are memoised, and what changes often is a
// transform or an opacity, so most frames cause no layout.

import './hud.css';
import type { ComponentChildren } from 'preact';
import type { GambitId } from '../../game/view/gambit-view';
import type { WorldView } from '../../game/view/world-view';
import { BuildIcons } from '../gambits/build';
import type { Controls, Hint } from '../model';
import { visibleFraction } from '../numbers';
import { Upgrades } from '../upgrades';
import { Abilities } from './abilities';
import { Callouts } from './callouts';
import { Multiplier } from './combo';
import { type Feedback, fadeOut } from './feedback';
import { Health } from './health';
import { objectiveOf } from './objective';
import { Orbit } from './orbit';
import { Sights } from './sights';
import { BossBar, BotCount, RoundScore, SphereBars } from './standing';
import type { Threat } from './threats';

interface HudProps {
  state: WorldView;
  playerIndex?: number;
  children?: ComponentChildren;
  feedback: Feedback;
  threats: readonly Threat[];
  hint: Hint | null;
  controls: Controls;
  knowsRings?: boolean;
  winningRound?: number;
}

const HURT_TICKS = 40;
const FLASH_TICKS = 20;
const LOW_HP = 3;
const LOW_HP_VIGNETTE = 0.35;

export function hintText(hint: Hint): string {
  switch (hint.kind) {
    case 'pilot':
      return `The ${hint.name} autopilot is playing`;
    case 'free':
      return 'Click to capture the mouse';
    case 'refused':
      return 'Mouse not captured: hold it near a side to keep turning';
  }
}

export function Hud(props: HudProps) {
  const { state, playerIndex = 0, feedback, threats, hint, controls, children } = props;
  const { knowsRings = false, winningRound } = props;
  const player = state.players[playerIndex];
  if (!player) return null;
  const { sphere, combo, giant } = state;
  const isLow = player.hp <= LOW_HP;
  const hurt = visibleFraction(HURT_TICKS - (state.tick - player.hurtTick), HURT_TICKS);
  const vignette = Math.max(hurt, isLow ? LOW_HP_VIGNETTE : 0);
  const core = visibleFraction(sphere.core, sphere.maxCore);

  function flashOf(gambit: GambitId) {
    const act = feedback.acted.get(gambit);
    return act && { strength: fadeOut(state.tick - act.tick, FLASH_TICKS), isPrice: act.isPrice };
  }

  return (
    <div class={hint?.kind === 'pilot' ? 'hud' : 'hud hud-steered'}>
      {vignette > 0 && <div class="vignette" style={{ opacity: vignette }} />}
      <RoundScore round={state.round.number} winningRound={winningRound} score={state.score} />
      {combo.multiplier > 1 && (
        <Multiplier
          multiplier={combo.multiplier}
          left={visibleFraction(combo.timer.left, combo.timer.total)}
        />
      )}
      <div class="hud-goal">
        {giant ? (
          <BossBar
            piece={giant.piece}
            traits={giant.traits.join(', ')}
            phase={giant.phase}
            core={core}
            isStunned={giant.act === 'stunned'}
          />
        ) : (
          <SphereBars
            shield={visibleFraction(sphere.shield, sphere.maxShield)}
            core={core}
            isOpen={sphere.opened.left > 0}
            isSealed={sphere.isSealed}
          />
        )}
        <p class="objective" role="status">
          {objectiveOf(state, playerIndex)}
        </p>
      </div>
      <BotCount bots={state.bots} queued={state.botQueue.length} />
      <div class="hud-golem">
        <BuildIcons gambits={player.gambits} rank={state.rank} flashOf={flashOf} />
        <Upgrades player={player} />
        <Orbit
          count={player.orbit.length}
          size={player.stats.orbit.size}
          canGuard={player.guardsLeft > 0}
          lacksGuard={player.stats.lacks.guard}
          control={controls.volley}
        />
        <Health hp={player.hp} maxHp={player.maxHp} isLow={isLow} />
      </div>
      <Abilities player={player} controls={controls} />
      <Sights {...{ state, player, feedback, threats, controls }} />
      <Callouts {...{ state, player, feedback, controls, knowsRings }} />
      {children}
      {hint && <p class="hint">{hintText(hint)}</p>}
    </div>
  );
}
