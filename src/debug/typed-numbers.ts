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
  /** The click that leaves a field, and so brings its fault up, must not also dismiss it. */
  const isOlderThanPress = useRef(false);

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
    const cause = wanted === null ? 'is no number. The' : 'is not allowed. The nearest';
    setFault(`“${typed.current}” ${cause} value is ${field.value}.`);
    isOlderThanPress.current = false;
  }

  return {
    fault,
    beforeChange,
    afterChange,
    clearFault: () => setFault(''),
    beforePress: () => void (isOlderThanPress.current = true),
    afterClick(): void {
      if (isOlderThanPress.current) setFault('');
    },
  };
}
