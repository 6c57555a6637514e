import './lessons.css';
import { KeyCap, KeyCaps, useAimControls, usePrompts } from '../key-cap';
import type { Projector } from '../model';
import { TouchGlyph } from '../touch/touch-face';
import type { ShownLesson } from './course';
import type { Prompt } from './lessons';

/** How far from the middle a marker may go, where the screen's edge is 1. */
const REACH = { x: 0.86, y: 0.8 };

function Keys({ action }: Pick<Prompt, 'action'>) {
  const prompts = usePrompts();
  const aim = useAimControls();
  if (!prompts) return null;
  if (prompts.device === 'touch') return <TouchGlyph name={action} />;
  const { controls } = prompts;
  if (action !== 'move') return <KeyCap control={controls[action]} />;
  return (
    <>
      <KeyCaps controls={[controls.forward, controls.left, controls.back, controls.right]} />+
      <KeyCaps controls={aim} />
    </>
  );
}

/** Brackets on the thing meant or, when it is off screen, an arrow that says which way to turn. */
export function Marker({ x, y, isBehind }: ReturnType<Projector>) {
  const overshoot = Math.max(Math.abs(x) / REACH.x, Math.abs(y) / REACH.y);
  const isAway = isBehind || overshoot > 1;
  const spot = isBehind
    ? { x: x < 0 ? -REACH.x : REACH.x, y: 0 }
    : { x: x / Math.max(overshoot, 1), y: y / Math.max(overshoot, 1) };
  const style = {
    translate: `${(spot.x * 50).toFixed(1)}cqw ${(spot.y * -50).toFixed(1)}vh`,
    rotate: isAway ? `${Math.atan2(spot.x, spot.y).toFixed(2)}rad` : '0rad',
  };
  const path = isAway
    ? 'M-15 6L0-12 15 6M0-10v28'
    : 'M-21-10v-11h11M21-10v-11H10M-21 10v11h11M21 10v11H10M-7-37l7 8 7-8';
  return (
    <svg class="lesson-marker" style={style} viewBox="-42 -42 84 84" aria-hidden="true">
      <path class="lesson-marker-edge" d={path} />
      <path d={path} />
    </svg>
  );
}

interface LessonCardProps {
  lesson: ShownLesson;
  project: Projector;
}

export function LessonCard({ lesson, project }: LessonCardProps) {
  const { name, task, reason, action, target, isDone, doneCount, count } = lesson;
  const pause = usePrompts()?.controls.pause;
  return (
    <>
      {target && <Marker {...project(target)} />}
      <div class="lesson" role="status" data-lesson={name} data-done={isDone}>
        <span class="lesson-keys">
          {isDone ? (
            <svg class="lesson-tick" viewBox="0 0 32 32" role="img" aria-label="Done">
              <path d="M4 17l8 8L28 7" />
            </svg>
          ) : (
            <Keys action={action} />
          )}
        </span>
        <p key={name}>
          <b>{task}</b> <span>{reason}</span>
        </p>
        <p class="lesson-foot" aria-hidden="true">
          {Array.from({ length: count }, (_, index) => (
            <i key={index} data-done={index < doneCount} />
          ))}
          <span class="label">Pause to skip</span>
          {pause && <KeyCap control={pause} />}
        </p>
      </div>
    </>
  );
}
