import type { ComponentChildren } from 'preact';
import { Glyph } from './glyphs';

interface PictureButtonProps {
  label: string;
  onPress: () => void;
  glyph?: string;
  /** A key's `event.code`, or the words for a chord. */
  shortcut?: string;
  isOn?: boolean;
  isDisabled?: boolean;
  children?: ComponentChildren;
}

/** A picture over its name. */
export function PictureButton(props: PictureButtonProps) {
  const { label, onPress, glyph, shortcut, isOn, isDisabled, children } = props;
  const key = shortcut?.replace(/^Key/, '');
  return (
    <button
      type="button"
      class="editor-key"
      aria-label={label}
      aria-pressed={isOn}
      title={key ? `${label} (${key})` : label}
      disabled={isDisabled}
      onClick={onPress}
    >
      {glyph ? <Glyph name={glyph} /> : children}
      <span>{label}</span>
      {key?.length === 1 && <small>{key}</small>}
    </button>
  );
}
