import './menu.css';
import './settings.css';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Control } from '../controls/control';
import { ControlRow } from '../controls/control-row';
import { KeyCap } from '../key-cap';

export interface SettingsTab {
  label: string;
  controls: readonly Control[];
}

interface TabsProps {
  tabs: readonly SettingsTab[];
  chosen: number;
  onChoose: (index: number) => void;
}

const TAB_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

function Tabs({ tabs, chosen, onChoose }: TabsProps) {
  const chosenTab = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => chosenTab.current?.focus(), [chosen]);

  function onKeyDown(event: KeyboardEvent): void {
    const step = TAB_STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    onChoose((chosen + step + tabs.length) % tabs.length);
  }

  return (
    <div class="tabs" role="tablist" aria-label="Settings" onKeyDown={onKeyDown}>
      {tabs.map(({ label }, index) => (
        <button
          key={label}
          ref={index === chosen ? chosenTab : null}
          type="button"
          role="tab"
          aria-selected={index === chosen}
          aria-controls="settings-panel"
          tabIndex={index === chosen ? 0 : -1}
          onClick={() => onChoose(index)}
        >
          {label}
        </button>
      ))}
    </div>
  );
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
      <Tabs tabs={tabs} chosen={chosen} onChoose={setChosen} />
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
