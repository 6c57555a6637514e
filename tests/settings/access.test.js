import { createSpeedAssist } from '../../src/app/loop/speed-assist';
import { COURT } from '../../src/arena/court';
import { cameraPose } from '../../src/render/camera';
import { openAccess } from '../../src/settings/access/access';
import { newGame } from '../game/support/stage';
import { createMemoryStore } from '../storage/memory-store';

test('choices are remembered, and two tabs keep each other’s', () => {
  const store = createMemoryStore();
  const visit = () => openAccess({ getStore: () => store, notify() {} });
  const [first, second] = [visit(), visit()];
  first.change({ noFlashing: true });
  second.change({ speedPercent: 70 });
  expect(visit().current()).toMatchObject({ noFlashing: true, speedPercent: 70 });
});

test('a run is marked with the lowest speed that was played, not merely chosen', () => {
  const access = openAccess(null);
  const assist = createSpeedAssist(access);
  access.change({ speedPercent: 50 });
  access.change({ speedPercent: 70 });
  assist.noteTick();
  expect(assist.speed()).toBe(0.7);
  access.change({ speedPercent: 100 });
  assist.noteTick();
  expect(assist.slowestPercent()).toBe(70);
  assist.startRun();
  expect(assist.slowestPercent()).toBe(100);
});

test.each([
  ['the shake of a blow', { kind: 'follow', playerIndex: 0, yaw: 0, pitch: 0 }],
  ['the drift behind the title', { kind: 'showcase' }],
])('reduced motion stops %s', (_name, viewpoint) => {
  const { state } = newGame();
  const memory = { golems: new Map(), recent: [{ tick: state.tick, event: { type: 'coreDied' } }] };
  const probe = (_from, _way, most) => most;
  const poseAt = (seconds, isMotionReduced) => {
    const view = {
      state,
      blend: 1,
      viewpoint: { ...viewpoint, probe },
      comfort: { isMotionReduced },
    };
    return cameraPose(view, COURT, memory, seconds, 58);
  };
  expect(poseAt(1, false)).not.toEqual(poseAt(2, false));
  expect(poseAt(1, true)).toEqual(poseAt(2, true));
});
