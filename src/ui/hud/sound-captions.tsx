import './sound-captions.css';
import { render } from 'preact';

export interface ShownCaption {
  text: string;
  isWarning: boolean;
  /** Clockwise from straight ahead. */
  degrees: number | null;
}

function Line({ text, isWarning, degrees }: ShownCaption) {
  return (
    <p class={isWarning ? 'sound-warning' : undefined}>
      <svg viewBox="-10 -10 20 20" style={{ rotate: `${degrees ?? 0}deg` }}>
        {degrees === null ? <circle r="4" /> : <path d="M0-9 7 8 0 4-7 8Z" />}
      </svg>
      {text}
      {isWarning && '!'}
    </p>
  );
}

/** Adds a place for the captions of sounds, below the interface. Returns what draws them. */
export function mountSoundCaptions(ui: HTMLElement): (captions: readonly ShownCaption[]) => void {
  const root = document.createElement('div');
  root.className = 'sound-captions';
  // A screen reader would talk over the very sounds that these stand for.
  root.setAttribute('aria-hidden', 'true');
  ui.before(root);
  return (captions) =>
    render(
      captions.map((caption) => <Line key={caption.text} {...caption} />),
      root,
    );
}
