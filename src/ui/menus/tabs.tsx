import './settings.css';
import { useLayoutEffect, useRef } from 'preact/hooks';

interface TabsProps {
  /** Of the screen, and the id of the panel that the tabs change. */
  name: string;
  panelId: string;
  tabs: readonly { label: string }[];
  chosen: number;
  onChoose: (index: number) => void;
}

const TAB_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

export function Tabs({ name, panelId, tabs, chosen, onChoose }: TabsProps) {
  const chosenTab = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => chosenTab.current?.focus(), [chosen]);

  function onKeyDown(event: KeyboardEvent): void {
    const step = TAB_STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    onChoose((chosen + step + tabs.length) % tabs.length);
  }

  return (
    <div class="tabs" role="tablist" aria-label={name} onKeyDown={onKeyDown}>
      {tabs.map(({ label }, index) => (
        <button
          key={label}
          ref={index === chosen ? chosenTab : null}
          type="button"
          role="tab"
          aria-selected={index === chosen}
          aria-controls={panelId}
          tabIndex={index === chosen ? 0 : -1}
          onClick={() => onChoose(index)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
