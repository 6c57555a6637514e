import './menu.css';
import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { claimInput } from '../../input/router';
import { KeyCap } from '../key-cap';

interface MenuProps {
  name: string;
  label: string;
  children: ComponentChildren;
}

/** Enter does nothing to a radio button, so from there it presses the button that shows Enter. */
function buttonForEnter(menu: HTMLElement | null): HTMLElement | null | undefined {
  const focused = document.activeElement;
  if (focused === document.body) return menu?.querySelector('button');
  return focused?.matches('[type=radio]') ? menu?.querySelector('[data-key=Enter]') : null;
}

/** A screen over the game. Its first button takes the focus, and answers Enter if none has it. */
export function Menu({ name, label, children }: MenuProps) {
  const menu = useRef<HTMLElement>(null);

  useLayoutEffect(() => {
    menu.current
      ?.querySelector<HTMLElement>('button:not([tabindex="-1"])')
      ?.focus({ preventScroll: true });

    function onKeyDown(event: KeyboardEvent): boolean {
      if (event.key !== 'Enter') return false;
      const button = buttonForEnter(menu.current);
      if (!button && !event.repeat) return false;
      // The key, above all a held one, would run on through the next screen.
      event.preventDefault();
      if (!event.repeat) button?.click();
      return true;
    }
    const listening = new AbortController();
    claimInput('menu', { keydown: onKeyDown }, { signal: listening.signal });
    return () => listening.abort();
  }, []);

  return (
    <section ref={menu} class={`menu menu-${name}`} aria-label={label}>
      {children}
    </section>
  );
}

interface ButtonProps {
  label: string;
  onPress: () => void;
  /** The main button of a screen shows its key. */
  control?: string;
}

export function Button({ label, onPress, control }: ButtonProps) {
  return (
    <button
      type="button"
      class={control ? 'button button-main' : 'button'}
      data-key={control}
      onClick={onPress}
    >
      {label}
      {control && <KeyCap control={control} />}
    </button>
  );
}
