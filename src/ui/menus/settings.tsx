import './menu.css';
import './settings.css';
import { useState } from 'preact/hooks';
import type { Control } from '../controls/control';
import { ControlRow } from '../controls/control-row';
import { KeyCap } from '../key-cap';
import { Tabs } from './tabs';

export interface SettingsTab {
  label: string;
  controls: readonly Control[];
}

interface SettingsProps {
  tabs: readonly SettingsTab[];
  /** Says that a change is being prepared. */
  status: string | null;
  onBack: () => void;
}

export function Settings({ tabs, status, onBack }: SettingsProps) {
  const [chosen, setChosen] = useState(0);
  const [attended, setAttended] = useState('');
  const { label, controls = [] } = tabs[chosen] ?? {};
  const explained = controls.find(({ name }) => name === attended) ?? controls[0];

  return (
    <section class="settings" aria-label="Settings" tabIndex={-1}>
      <h1 class="heading">Settings</h1>
      <Tabs
        name="Settings"
        panelId="settings-panel"
        tabs={tabs}
        chosen={chosen}
        onChoose={setChosen}
      />
      <div key={label} id="settings-panel" role="tabpanel" aria-label={label}>
        {controls.map((control) => (
          <ControlRow
            key={control.name}
            control={control}
            onAttention={() => setAttended(control.name)}
          />
        ))}
      </div>
      <footer>
        <button type="button" class="button" onClick={onBack}>
          Back <KeyCap control="Escape" />
        </button>
        <p class="settings-help">{explained?.help}</p>
      </footer>
      <p class="settings-status" role="status">
        {status}
      </p>
    </section>
  );
}
