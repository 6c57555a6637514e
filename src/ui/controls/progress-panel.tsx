import './progress-panel.css';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { KeyCap } from '../key-cap';

interface ProgressPanelProps {
  name: string;
  label: string;
  /** What is being done now. */
  status: string;
  fraction: number;
  onCancel: () => void;
}

/** For long work that has the picture to itself. */
export function ProgressPanel({ name, label, status, fraction, onCancel }: ProgressPanelProps) {
  const cancel = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => cancel.current?.focus(), []);

  return (
    <section class={`progress-panel ${name}-progress`} aria-label={label}>
      <div>
        <h1>
          {label} <span role="status">{status}</span>
        </h1>
        <progress aria-label="Progress" value={fraction} />
      </div>
      <button ref={cancel} type="button" class="button" onClick={onCancel}>
        Cancel <KeyCap control="Escape" />
      </button>
    </section>
  );
}
