import { memo } from 'preact/compat';
import type { StatsView } from '../../game/view/world-view';
import { KeyCaps, useAimControls, usePrompts } from '../key-cap';
import type { Controls } from '../model';

interface LegendProps {
  controls: Controls;
  lacks?: StatsView['lacks'];
}

export const Legend = memo(({ controls, lacks = {} }: LegendProps) => {
  const { forward, left, back, right, bolt, orb, jump, dash, grab, volley, pause } = controls;
  const aim = useAimControls();
  if (usePrompts()?.device === 'touch') return null;
  const entries = [
    { name: 'Move', keys: [forward, left, back, right] },
    { name: 'Aim', keys: aim },
    { name: 'Bolt', keys: [bolt], look: 'hand-bolt' },
    { name: 'Orb', keys: [orb], look: 'hand-orb', isLost: lacks.orb },
    { name: 'Jump', keys: [jump] },
    { name: lacks.groundDash ? 'Air dash' : 'Dash', keys: [dash], isLost: lacks.dash },
    { name: 'Grab, throw', keys: [grab] },
    { name: 'Volley', keys: [volley] },
    { name: 'Pause', keys: [pause] },
  ].filter(({ isLost }) => !isLost);
  return (
    <ul class="legend" aria-label="Controls">
      {entries.map(({ name, keys, look }) => (
        <li key={name} class={look}>
          <span class="legend-keys">
            <KeyCaps controls={keys} />
          </span>
          <span class="label">{name}</span>
        </li>
      ))}
    </ul>
  );
});
