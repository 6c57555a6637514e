import { inkOf } from './colors';
import { type ChosenTuning, SLOTS } from './game-link';

interface SwitchProps {
  tuning: ChosenTuning;
  /** Makes a change of the chosen tuning, and sees that the game follows. */
  change: (act: () => void) => void;
}

export function toggleSlot(tuning: ChosenTuning): void {
  tuning.use(tuning.slot() === 'A' ? 'B' : 'A');
}

export function SlotSwitch({ tuning, change }: SwitchProps) {
  return (
    <div class="debug-buttons debug-slots">
      {SLOTS.map((slot) => (
        <button
          title={`Play and change tuning ${slot}. The key B switches.`}
          style={inkOf(slot)}
          aria-pressed={slot === tuning.slot()}
          onClick={() => change(() => tuning.use(slot))}
        >
          {slot}
        </button>
      ))}
      <button title="Undo in B takes it back" onClick={() => change(tuning.copyAToB)}>
        Copy A to B
      </button>
    </div>
  );
}
