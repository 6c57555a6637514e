import './callouts.css';
import type { WorldView, PlayerView } from '../../game/view/world-view';
import { Icon } from '../icons';
import { KeyCap } from '../key-cap';
import type { Controls } from '../model';
import { AccoladeCallout } from './combo';
import { CALLOUT_TICKS, type Feedback, fadeOut } from './feedback';
import { chooseWarning } from './warning';

interface CalloutsProps {
  state: WorldView;
  player: PlayerView;
  feedback: Feedback;
  controls: Controls;
  knowsRings: boolean;
}

export function Callouts({ state, player, feedback, controls, knowsRings }: CalloutsProps) {
  const opacityOf = ({ tick }: { tick: number }) => fadeOut(state.tick - tick, CALLOUT_TICKS);
  const { banner, accolade } = feedback;
  const rewards = feedback.rewards.filter((reward) => opacityOf(reward) > 0);
  const { shown, quiet } = chooseWarning(state, player, knowsRings);

  return (
    <>
      {banner && !shown && opacityOf(banner) > 0 && (
        <div
          key={banner.tick}
          class={`banner banner-${banner.tone}`}
          style={{ opacity: opacityOf(banner) }}
        >
          <b class="numeral">{banner.title}</b>
          <span class="label">{banner.detail}</span>
        </div>
      )}
      {accolade && opacityOf(accolade) > 0 && (
        <AccoladeCallout
          key={`accolade ${accolade.tick}`}
          accolade={accolade}
          opacity={opacityOf(accolade)}
        />
      )}
      <ul class="rewards">
        {rewards.map((reward) => (
          <li key={reward.id} style={{ opacity: opacityOf(reward) }}>
            {reward.icon ? <Icon name={reward.icon} /> : <b>+{reward.points}</b>}
            {reward.text}
          </li>
        ))}
      </ul>
      {shown && (
        <p class="warning" data-warning={shown.kind} role="alert">
          {shown.text}
          {shown.kind !== 'hazard' && <KeyCap control={controls.jump} />}
        </p>
      )}
      {quiet && (
        <p class="warning-quiet" data-warning={quiet.kind} role="alert">
          {quiet.text}
        </p>
      )}
    </>
  );
}
