// The screen of feats, looks and ranks, beside which the golem turns in what it wears.

import { h } from 'preact';
import { firstPlacement } from '../../arena/arena';
import { GOLEM } from '../../arena/shapes/sizes';
import { motionAt } from '../../game/core/motion';
import { FEATS } from '../../game/feats/table';
import type { Game } from '../../game/game';
import { nameOfGarment } from '../../game/view/outfits';
import { forwardOf, rightOf, yawOf } from '../../math/heading';
import { UP, addScaled, subtract } from '../../math/vec3';
import type { View } from '../../render/view';
import type { Saves } from '../../saves/saves';
import { wantsReducedMotion } from '../../settings/access/access';
import { FeatsScreen } from '../../ui/feats/feats-screen';
import type { FeatsView } from '../../ui/feats/model';
import type { LiveContext } from '../live/context';
import type { SubScreen } from '../screens/sub-screens';
import type { AppServices } from '../services';

/** Where the golem is in the picture: beside a wide screen's list, and above a tall one's. */
const FRAMING = {
  wide: { distance: 6.8, aside: 1.42, below: -0.25 },
  tall: { distance: 9, aside: 0, below: 3.3 },
};
const FOV_DEGREES = 38;
/** In radians, and radians a second. It starts with most of its face to the camera. */
const TURNTABLE = { start: Math.PI - 0.45, rate: 0.5 };
/** No golem has it, so this one has no stride and no past. */
const MODEL_ID = -1;

/** The golem alone in the middle of the board, which every arena has. */
function fittingView({ state, arena }: Game, view: View, aspect: number, turn: number): View {
  const { distance, aside, below } = aspect > 1 ? FRAMING.wide : FRAMING.tall;
  const board = firstPlacement(arena, 'board').position;
  const yaw = yawOf(subtract(firstPlacement(arena, 'sphere').position, board)) + 0.9;
  const center = addScaled(board, UP, GOLEM.halfHeight);
  const facing = yaw + turn;
  const players = state.players.slice(0, 1).map((golem) => {
    return { ...golem, id: MODEL_ID, motion: motionAt(center), facing, previousFacing: facing };
  });
  const eye = addScaled(addScaled(center, forwardOf(yaw), -distance), UP, 0.9);
  const target = addScaled(addScaled(center, rightOf(yaw), -aside * aspect), UP, -below);
  const { overlay } = view;
  return {
    state: { ...state, players, figures: [], bots: [], props: [] },
    blend: 1,
    viewpoint: { kind: 'fixed', eye, target, fovDegrees: FOV_DEGREES },
    hidesNumbers: true,
    overlay: overlay && aspect <= 1 ? { ...overlay, menuEdge: null } : overlay,
  };
}

interface FeatsMenuSetup {
  firstTab: string;
  saves: Saves;
  /** The outfit or the rank is another. */
  onChoice(): void;
}

export function openFeatsMenu(
  { canvas, access }: AppServices,
  live: LiveContext,
  { firstTab, saves: { feats, rank, outfit }, onChoice }: FeatsMenuSetup,
): SubScreen {
  let turn = TURNTABLE.start;
  let shown: { book: unknown; view: FeatsView } | null = null;

  const choosing =
    <Value>(choose: (value: Value) => void) =>
    (value: Value) => {
      choose(value);
      shown = null;
      onChoice();
    };

  function viewOf(): FeatsView {
    return {
      feats: FEATS.map((feat) => {
        return { ...feat, reached: feats.bestOf(feat), reward: nameOfGarment(feat.unlocks) };
      }),
      outfit: outfit.current(),
      wear: choosing(outfit.wear),
      rank: rank.current(),
      openRank: feats.openRank(),
      rankWon: feats.rankWon(),
      chooseRank: choosing(rank.choose),
    };
  }

  // A new game, in which nothing lies about.
  live.start('title');
  return {
    holdsGame: true,
    content() {
      if (shown?.book !== feats.book()) shown = { book: feats.book(), view: viewOf() };
      return h(FeatsScreen, { view: shown.view, firstTab, close: live.subScreens.close });
    },
    adjustView(view, frameSeconds) {
      if (!wantsReducedMotion(access.current())) turn += TURNTABLE.rate * frameSeconds;
      return fittingView(
        live.session.run.game,
        view,
        canvas.clientWidth / canvas.clientHeight,
        turn,
      );
    },
  };
}
