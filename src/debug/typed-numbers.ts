// Tweakpane knows no decimal comma, and drops in silence whatever it cannot read or must limit.

import { useRef, useState } from 'preact/hooks';
import { parseNumber } from '../ui/numbers';

/** Tweakpane works these out. */
const SUM = /^-?[\d.\s()]+([-+*/][\d.\s()]+)+$/;
/** Some fields show two decimals. */
const ROUNDING = 0.0051;

function numberFieldOf({ target }: Event): HTMLInputElement | null {
  return target instanceof HTMLInputElement && target.matches('.tp-txtv-num input') ? target : null;
}

/** Handlers around Tweakpane's, which read a comma, and say so when a field takes another value. */
export function useTypedNumbers() {
  const [fault, setFault] = useState('');
  const typed = useRef('');

  function beforeChange(event: Event): void {
    setFault('');
    const field = numberFieldOf(event);
    if (!field) return;
    typed.current = field.value;
    field.value = String(parseNumber(field.value) ?? field.value);
  }

  function afterChange(event: Event): void {
    const field = numberFieldOf(event);
    if (!field || SUM.test(typed.current)) return;
    const wanted = parseNumber(typed.current);
    if (wanted !== null && Math.abs(wanted - Number(field.value)) < ROUNDING) return;
    const cause = wanted === null ? 'is no number' : 'is not allowed';
    setFault(`“${typed.current}” ${cause}. The value is ${field.value}.`);
  }

  return { fault, beforeChange, afterChange, clearFault: () => setFault('') };
}
