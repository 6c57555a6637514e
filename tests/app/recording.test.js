import { createRecording } from '../../src/app/replays/recording';
import { editSession, restart, tickSession } from '../../src/app/runs/session';
import { saveRound } from '../../src/game/modes/saved-round';
import { DEFAULT_TUNING, changeTuning } from '../../src/game/tuning/tuning';
import { loadPhysics } from '../../src/physics/engine';
import { decodeReplay, encodeReplay } from '../../src/replay/file';
import { REPLAY_LIMITS } from '../../src/replay/replay';
import { verifyReplay } from '../../src/replay/verify';
import { openSession } from './open-session';

beforeAll(loadPhysics);

function openRecorded(setup, phase) {
  const kept = [];
  const onCut = jest.fn();
  const recording = createRecording();
  recording.listen({ onFinished: (run) => kept.push(run), onCut });
  const session = openSession({ ...setup, recording }, phase);
  const play = (ticks) => Array.from({ length: ticks }, () => tickSession(session));
  return { session, kept, play, onCut };
}

test('the game behind the title is not kept, and a continued run is, from its own tick', () => {
  const { session, kept, play } = openRecorded({}, 'title');
  play(30);
  const from = saveRound(session.run.game.state);
  const arena = { code: 'court', name: 'Court' };
  restart(session, 'playing', { id: 'a', seed: 7, difficulty: 'hard', arena, from });
  play(70);
  restart(session, 'title');
  expect(kept).toMatchObject([{ counts: true, replay: { firstTick: 30, lastTick: 100 } }]);
  expect(verifyReplay(kept[0].replay).status).toBe('verified');
});

test('a tuned run is kept once, ends where the golem falls, and cannot be a best', () => {
  const tuning = () => changeTuning(DEFAULT_TUNING, { world: { gravity: 12 } });
  const { session, kept, play } = openRecorded({ tuning });
  const { id } = session.run.game.state.players[0];
  editSession(session, { type: 'setBody', id, hp: 1, position: { x: 90, y: -5, z: 0 } });
  while (session.run.phase === 'playing' && session.run.game.state.tick < 900) play(1);
  const lastTick = session.run.game.state.tick;
  play(20);
  restart(session, 'title');
  expect(kept).toMatchObject([{ counts: false, replay: { lastTick, result: { phase: 'over' } } }]);
  expect(verifyReplay(kept[0].replay).status).toBe('verified');
});

test('a recording that stops at its limit says so once, and tells how far the run got', () => {
  const { session, kept, play, onCut } = openRecorded();
  const { state } = session.run.game;
  play(1);
  state.tick = REPLAY_LIMITS.maxTicks - 1;
  play(1);
  expect(onCut).not.toHaveBeenCalled();
  state.score = 700;
  play(3);
  expect(onCut).toHaveBeenCalledTimes(1);
  restart(session, 'title');
  expect(decodeReplay(encodeReplay(kept[0].replay))).toMatchObject({
    lastTick: REPLAY_LIMITS.maxTicks,
    result: { score: 0 },
    wentOnTo: { round: 1, score: 700 },
  });
});
