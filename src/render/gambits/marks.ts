// What each kind of mark looks like on its body.

import { groundAt } from '../../arena/ground';
import type { MarkView } from '../../game/view/gambit-view';
import type { MarkKind } from '../../game/view/names';
import { forwardOf, rightOf, yawOf } from '../../math/heading';
import { fromYaw, fromYawPitchRoll } from '../../math/quat';
import { smoothstep } from '../../math/scalar';
import { TURN } from '../../math/trig';
import { UP, type Vec3, addScaled, atHeight } from '../../math/vec3';
import { TICK_SECONDS } from '../../game/core/command';
import { markedBody } from '../effect-state/marked-bodies';
import { FAMILY_COLORS } from '../family-colors';
import { type FrameContext, positionAt } from '../frame-context';
import { fuseModel, stakeModel } from '../models/gambit-pieces';
import { PALETTE } from '../palette';
import type { GambitBatches } from './batches';
import { paintChain, paintCoil } from './chains';
import { paintFlame, paintFuseSpark } from './fire';

const FADING_SECONDS = 0.15;
const LEVEL = fromYawPitchRoll(0, TURN / 4);
const BRIEF_TICKS = 10 / TICK_SECONDS;
const LEASH_LENGTH = 2.5;

interface Marked {
  mark: MarkView;
  center: Vec3;
  radius: number;
  /** Falls from 1 to 0 as the mark ends. */
  shown: number;
}

type MarkLook = (context: FrameContext, batches: GambitBatches, marked: Marked) => void;

const burning: MarkLook = ({ glows }, { emblems }, { mark, center, radius, shown }) => {
  for (let index = 0; index < 4; index++) {
    const foot = addScaled(center, forwardOf(mark.id + (index * TURN) / 4, 0.1), radius * 0.75);
    paintFlame(
      emblems,
      foot,
      shown * (0.5 + radius * (1.1 + (index % 2) * 0.5)),
      PALETTE.ember,
      mark.id + index,
    );
  }
  glows.light(addScaled(center, UP, radius * 2), PALETTE.ember, 3 * shown, 4);
};

const frozen: MarkLook = (_, { iceCases }, { mark, center, radius, shown }) => {
  iceCases.add(center, fromYaw(mark.id), radius * (0.6 + 0.45 * shown));
};

const floating: MarkLook = ({ seconds }, { emblems }, { center, radius, shown }) => {
  const color = FAMILY_COLORS.knight;
  const beat = { progress: Math.sin(seconds * 9), opacity: shown };
  emblems.add('wings', center, radius * 2.5, color, 1.4, beat);
  for (const offset of [0, 0.5]) {
    const sunk = (seconds * 1.2 + offset) % 1;
    const options = { rotation: LEVEL, opacity: shown * Math.sin(sunk * Math.PI) };
    emblems.add(
      'hoop',
      addScaled(center, UP, -radius - sunk),
      radius * (1.3 - sunk * 0.6),
      color,
      2,
      options,
    );
  }
};

/** Every bot may have it for good, and then it is only a small weight on either side. */
const heavy: MarkLook = ({ direction, glows }, { emblems }, { mark, center, radius, shown }) => {
  const right = rightOf(yawOf(direction));
  if (mark.life.total < BRIEF_TICKS) {
    const options = { opacity: shown, through: radius * 2 };
    emblems.add(
      'weight',
      addScaled(center, UP, radius + 0.6),
      0.5,
      FAMILY_COLORS.rook,
      1.8,
      options,
    );
    glows.halo(center, radius * 1.9, FAMILY_COLORS.rook, 2 * shown, { rim: 1 });
    return;
  }
  for (const side of [-1, 1]) {
    const spot = addScaled(addScaled(center, right, side * (radius + 0.45)), UP, -0.1);
    emblems.add('weight', spot, 0.36, FAMILY_COLORS.rook, 1.2, {
      opacity: shown,
      through: radius * 2,
    });
  }
};

const fused: MarkLook = (context, { pieces, emblems }, { center, radius }) => {
  pieces.place(fuseModel, { position: center, size: radius });
  paintFuseSpark(context, emblems, center, radius);
  context.glows.halo(center, radius * 1.6, PALETTE.amber, 0.5, { rim: 1, ripple: 1 });
};

/** It rides on a patch of ice of its own. */
const gliding: MarkLook = (context, { shapes, emblems }, { center, radius, shown }) => {
  const color = FAMILY_COLORS.bishop;
  emblems.add('hoop', center, radius * 1.7, color, 2.5, { rotation: LEVEL, opacity: shown });
  const ground = groundAt(context.arena, center);
  if (!ground) return;
  const patch = { position: atHeight(center, ground.height), radius: radius * 1.8 };
  shapes.floor(context, 'ice', patch, { color, opacity: shown });
};

function chainedToOther(tautAt: number, { coilsOther = false, aside = 0 } = {}): MarkLook {
  return (context, { pieces }, { mark, center, radius }) => {
    const other = markedBody(context.state, mark.otherId);
    if (!other) return;
    const right = rightOf(yawOf(context.direction));
    const end = addScaled(positionAt(context, other.motion), right, aside);
    paintChain(context, pieces, center, end, tautAt);
    paintCoil(context, pieces, center, radius * 1.3);
    if (coilsOther) paintCoil(context, pieces, end, other.radius * 1.3);
  };
}

/** The golem starts right over the stake, so a ring also shows how far it can go. */
const leashed: MarkLook = (context, { pieces, shapes }, { mark, center, radius, shown }) => {
  const position = atHeight(mark.anchor, groundAt(context.arena, mark.anchor)?.height ?? 0);
  pieces.place(stakeModel, { position });
  paintChain(context, pieces, center, addScaled(position, UP, 0.4), LEASH_LENGTH);
  for (const rise of [-0.45, 0])
    paintCoil(context, pieces, addScaled(center, UP, rise), radius * 1.1);
  const ink = { color: FAMILY_COLORS.king, opacity: shown * 0.6 };
  shapes.floor(context, 'wave', { position, radius: LEASH_LENGTH }, ink);
};

const hostile: MarkLook = ({ glows }, { emblems }, { center, radius, shown }) => {
  const options = { opacity: shown, through: radius * 2 };
  emblems.add('warning', addScaled(center, UP, radius + 0.5), 0.42, PALETTE.danger, 1.8, options);
  glows.halo(center, radius * 1.5, PALETTE.danger, 0.7 * shown, { rim: 1 });
};

const MARK_LOOKS: Record<MarkKind, MarkLook> = {
  burning,
  frozen,
  floating,
  heavy,
  fused,
  gliding,
  // It runs from the right hand, or the golem would hide it.
  chained: chainedToOther(3.5, { aside: 0.9 }),
  shackled: chainedToOther(3, { coilsOther: true }),
  leashed,
  circling: chainedToOther(2.5),
  hostile,
};

export function paintMarks(context: FrameContext, batches: GambitBatches): void {
  for (const mark of context.state.marks) {
    const body = markedBody(context.state, mark.bodyId);
    if (!body) continue;
    const center = positionAt(context, body.motion);
    const secondsLeft = (mark.life.left + 1 - context.blend) * TICK_SECONDS;
    const shown = smoothstep(0, FADING_SECONDS, secondsLeft);
    MARK_LOOKS[mark.mark](context, batches, { mark, center, radius: body.radius, shown });
  }
}
