import './binding-slots.css';
import { nameOfControl } from '../control-names';
import { ControlPicture, usePrompts } from '../key-cap';
import type { BindingControl } from './control';

export function BindingSlots({ name, label, slots, warning, hasHeadings }: BindingControl) {
  const prompts = usePrompts();
  return (
    <div class={hasHeadings ? 'binding binding-first' : 'binding'}>
      {slots.map(({ label: slotLabel, control, conflict, isWaiting, onPress }, index) => (
        <button
          key={slotLabel}
          type="button"
          name={`${name}-${index}`}
          class={conflict ? 'binding-conflict' : undefined}
          data-heading={slotLabel}
          aria-label={`${label}, ${slotLabel}: ${nameOfControl(control, prompts)}. ${conflict ?? ''}`}
          aria-pressed={isWaiting}
          onClick={onPress}
        >
          {isWaiting && 'Press…'}
          {!isWaiting && (control ? <ControlPicture control={control} /> : '–')}
        </button>
      ))}
      <p class="binding-warning" role="status">
        {warning}
      </p>
    </div>
  );
}
