import './callouts.css';
import type { WorldView, PlayerView } from '../../game/view/world-view';
import { Icon } from '../icons';
import { KeyCap } from '../key-cap';
import type { Controls } from '../model';
import { FeatCallout } from './combo';
import { CALLOUT_TICKS, type Feedback, fadeOut } from './feedback';
import { hazardAlertOf, ringAlertOf } from './objective';

interface CalloutsProps {
  state: WorldView;
  player: PlayerView;
  feedback: Feedback;
  controls: Controls;
}

export function Callouts({ state, player, feedback, controls }: CalloutsProps) {
  const opacityOf = ({ tick }: { tick: number }) => fadeOut(state.tick - tick, CALLOUT_TICKS);
  const { banner, feat } = feedback;
  const rewards = feedback.rewards.filter((reward) => opacityOf(reward) > 0);
  const ringAlert = player.hp > 0 && ringAlertOf(state, player);
  const hazardAlert = hazardAlertOf(state);

  return (
    <>
      {banner && opacityOf(banner) > 0 && (
        <div
          key={banner.tick}
          class={`banner banner-${banner.tone}`}
          style={{ opacity: opacityOf(banner) }}
        >
          <b class="numeral">{banner.title}</b>
          <span class="label">{banner.detail}</span>
        </div>
      )}
      {feat && opacityOf(feat) > 0 && (
        <FeatCallout key={`feat ${feat.tick}`} feat={feat} opacity={opacityOf(feat)} />
      )}
      <ul class="rewards">
        {rewards.map((reward) => (
          <li key={reward.id} style={{ opacity: opacityOf(reward) }}>
            {reward.coin ? <Icon name={reward.coin} /> : <b>+{reward.points}</b>}
            {reward.text}
          </li>
        ))}
      </ul>
      {hazardAlert && (
        <p class="hazard-alert" role="alert">
          {hazardAlert}
        </p>
      )}
      {ringAlert && (
        <p class={`ring-alert ring-alert-${ringAlert}`} role="alert">
          {ringAlert === 'now' ? 'Jump!' : 'Shock ring: get ready to jump!'}
          <KeyCap control={controls.jump} />
        </p>
      )}
    </>
  );
}
