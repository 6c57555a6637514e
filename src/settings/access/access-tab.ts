import { type Control, optionsOf } from '../../ui/controls/control';
import type { SettingsTab } from '../../ui/menus/settings';
import { type Access, type AccessChoices, SCALE_PERCENTS, SPEED_PERCENTS } from './access';

export interface AccessSources {
  access: Access;
  sound: { tab(refresh: () => void): SettingsTab };
  teacher: { isTeaching(): boolean; setTeaching(isOn: boolean): void };
}

const MOTION_LABELS = [
  ['system', 'System'],
  ['on', 'On'],
  ['off', 'Off'],
] as const;

function percentLabels<Percent extends number>(percents: readonly Percent[]) {
  return percents.map((percent) => [percent, `${percent}%`] as const);
}

export function accessTab(
  { access, sound, teacher }: AccessSources,
  refresh: () => void,
): SettingsTab {
  const choices = access.current();

  function setter<Name extends keyof AccessChoices>(name: Name) {
    return (value: AccessChoices[Name]) => {
      access.change({ [name]: value });
      refresh();
    };
  }

  function toggle(name: 'noFlashing' | 'toggleFire' | 'toggleCharge') {
    return { kind: 'toggle', name, isOn: choices[name], onChange: setter(name) } as const;
  }

  const controls: Control[] = [
    {
      kind: 'choice',
      name: 'reducedMotion',
      label: 'Reduced motion',
      help: 'No camera shake or hit-stop, a still camera on the title, and no moving menus.',
      options: optionsOf(MOTION_LABELS, choices.reducedMotion, setter('reducedMotion')),
    },
    {
      ...toggle('noFlashing'),
      label: 'No flashing',
      help: 'Hits, blasts, eruptions and beams glow softly. Warnings stay as clear.',
    },
    {
      kind: 'choice',
      name: 'scalePercent',
      label: 'Interface scale',
      help: 'The size of the menus and the HUD, as far as the screen has room.',
      options: optionsOf(
        percentLabels(SCALE_PERCENTS),
        choices.scalePercent,
        setter('scalePercent'),
      ),
    },
    {
      kind: 'choice',
      name: 'speedPercent',
      label: 'Game speed',
      help: 'More time to react, under the same rules. Records count, and the summary says so.',
      options: optionsOf(
        percentLabels(SPEED_PERCENTS),
        choices.speedPercent,
        setter('speedPercent'),
      ),
    },
    {
      ...toggle('toggleFire'),
      label: 'Toggle fire',
      help: 'One press starts a hand firing, and the next stops it.',
    },
    {
      ...toggle('toggleCharge'),
      label: 'Toggle charge',
      help: 'One press starts to charge a throw, and the next throws.',
    },
    ...sound.tab(refresh).controls.filter(({ name }) => name === 'sound-captions'),
    {
      kind: 'toggle',
      name: 'lessons',
      label: 'Lessons',
      help: 'The prompts of a first run. Switch them on to go through them again.',
      isOn: teacher.isTeaching(),
      onChange(isOn) {
        teacher.setTeaching(isOn);
        refresh();
      },
    },
  ];
  return { label: 'Access', controls };
}
