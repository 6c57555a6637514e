import { hasFloorBetween } from '../../arena/navigation/obstacles';
import { forwardOf, rightOf } from '../../math/heading';
import type { Random } from '../../math/random';
import { type ReadonlyVec3, addScaled, dot } from '../../math/vec3';
import { BUTTON, type Command, NO_COMMAND, buttonsForChoice, encodeCommand } from '../core/command';
import type { Game } from '../core/context';
import { isRunning, ticksIn } from '../core/timer';
import { type RingTiming, findDodge, secondsToRing, wantsToJumpRing } from './dodging';
import { chooseCard } from './drafting';
import { type Footwork, createFootwork, shunEdge, walk, wantsToHop } from './footwork';
import { type Gaze, createGaze, turnGaze } from './gaze';
import { type Grip, handle, isVolleyFlying } from './handling';
import { shunHazards } from './hazards';
import { type Observation, observeLate } from './observation';
import { type Patience, noteStare, withoutGivenUp } from './patience';
import type { Situation } from './situation';
import type { Skill } from './skill';
import { type Target, canHit, chooseTarget } from './targets';

/** What a pilot carries from one tick to the next. */
interface Mind {
  memory: Observation[];
  gaze: Gaze;
  footwork: Footwork;
  ringTiming: RingTiming;
  target: Target | null;
  patience: Patience;
  grip: Grip;
  /** For how long it has looked at a draft's cards. */
  readingTicks: number;
}

const READING_TICKS = ticksIn(2);
/** Room for a dash and the stop after it. */
const DASH_ROOM = 6;

/** Returns the function that gives each tick's command. */
export function skilledPilot(
  ownSkill: Skill,
  random: Random,
  playerIndex: number,
): (game: Game) => Command {
  let mind: Mind | undefined;
  let modeSkill: Skill | undefined;
  return (game) => {
    const me = game.state.players[playerIndex];
    if (!me) return NO_COMMAND;
    mind ??= {
      memory: [],
      gaze: createGaze(me),
      footwork: createFootwork(me.motion.position),
      ringTiming: { error: null },
      target: null,
      patience: { stare: null, givenUp: new Set() },
      grip: { heldTicks: 0 },
      readingTicks: 0,
    };
    const skill = (modeSkill ??= { ...ownSkill, ...ownSkill.byMode?.[game.state.mode] });
    const still = { yaw: me.yaw, pitch: me.pitch };
    mind.readingTicks = me.offer.length > 0 ? mind.readingTicks + 1 : 0;
    if (mind.readingTicks > READING_TICKS) {
      return encodeCommand({
        ...still,
        buttons: buttonsForChoice(chooseCard({ game, me, skill, random })),
      });
    }
    if (me.hp === 0 || me.isAway || game.state.round.stage === 'draft') return encodeCommand(still);
    const seen = withoutGivenUp(
      observeLate(game, mind.memory, skill.reactionSeconds),
      mind.patience,
    );
    return decide({ game, me, seen, skill, random }, mind);
  };
}

function decide(situation: Situation, mind: Mind): Command {
  const { me, skill } = situation;
  const target = chooseTarget(situation, mind.target);
  mind.target = target;
  noteStare(situation, mind.patience, target);

  const isOnTarget = turnGaze(situation, mind.gaze, target) && canHit(situation, target);
  const stroll = walk(situation, mind.footwork, target);
  const dodge = findDodge(situation);
  const heading = shunEdge(situation, dodge?.heading ?? shunHazards(situation, stroll));

  let taps = 0;
  const mayHop = secondsToRing(situation) > 1.6 && wantsToHop(situation, mind.footwork);
  if (wantsToJumpRing(situation, mind.ringTiming) || (mayHop && me.grounded)) taps |= BUTTON.jump;
  if (skill.dashes && dodge?.isUrgent && canDash(situation, heading)) taps |= BUTTON.dash;
  const handling = handle(situation, mind.grip, target, isOnTarget);
  const triggers = isOnTarget ? triggersFor(situation, target) : 0;
  // A blast would throw the target out of the shards' way.
  const withheld = isVolleyFlying(situation, handling) ? BUTTON.orb : 0;

  const { yaw, pitch } = mind.gaze;
  return encodeCommand({
    yaw,
    pitch,
    advance: dot(heading, forwardOf(yaw)),
    strafe: dot(heading, rightOf(yaw)),
    // A tap counts only after a tick with the button up.
    buttons: (triggers & ~withheld) | handling | (taps & ~me.buttons),
  });
}

function triggersFor({ seen, me, skill }: Situation, target: Target): number {
  if (target.isToUproot) return 0;
  if (target.kind === 'prop' || (target.kind === 'sphere' && !seen.isCoreAlive)) return 0;
  const isChoosy = skill.appetite !== 'all';
  if (isChoosy && target.kind !== 'figure' && me.aimTarget === 'figure') return 0;
  return BUTTON.bolt | BUTTON.orb;
}

function canDash({ game, me }: Situation, heading: ReadonlyVec3): boolean {
  const end = addScaled(me.motion.position, heading, DASH_ROOM);
  return !isRunning(me.cooldowns.dash) && hasFloorBetween(game.arena, me.motion.position, end);
}
