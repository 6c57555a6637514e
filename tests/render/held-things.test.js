import { vec3 } from '../../src/math/vec3';
import { markGrabbable, paintGrip } from '../../src/render/actors/grip';
import { openCutaway } from '../../src/render/cutaway';
import { PALETTE } from '../../src/render/palette';

const LOADS = {
  props: { kind: 'prop', prop: 'crate' },
  bots: { kind: 'bot', radius: 0.7 },
  uprooted: { kind: 'uprooted', piece: 'pawn' },
  slabs: { kind: 'slab' },
  toys: { kind: 'toy' },
  blocks: { kind: 'block' },
};
const LOAD_ID = 7;
const PLACE = vec3(1, 2, 3);

const restingAt = (position) => ({ position, previousPosition: position });

function frameWith(list) {
  const golem = {
    id: 1,
    motion: restingAt(vec3()),
    heldId: LOAD_ID,
    grabbableId: LOAD_ID,
    charge: 0,
  };
  const empty = Object.fromEntries(Object.keys(LOADS).map((name) => [name, []]));
  const load = { ...LOADS[list], id: LOAD_ID, motion: restingAt(PLACE) };
  const state = { ...empty, figures: [], shards: [], players: [golem], [list]: [load] };
  const glows = { light() {} };
  const context = { state, glows, blend: 1, seconds: 0, glare: 1, eye: vec3(), followedIndex: 0 };
  return { golem, context };
}

describe.each(Object.keys(LOADS))('one of the %s', (list) => {
  test('is marked when in reach, and ringed when held', () => {
    const { golem, context } = frameWith(list);
    const drawn = {};
    const signs = { add: (shape, center) => (drawn[shape] = { ...center }) };
    markGrabbable(context, signs, golem, PALETTE.cyan);
    paintGrip(context, signs, golem, PALETTE.cyan, vec3());

    expect(drawn).toMatchObject({ brackets: { ...PLACE }, grip: { ...PLACE } });
  });

  test('is spared by the cutaway when held', () => {
    const sent = {};
    const viewBlock = { updateFloat4: (name, ...values) => (sent[name] = values) };
    openCutaway({ viewBlock }, frameWith(list).context);
    const [x, y, z, radius] = sent.cutawayLoad;

    expect(vec3(x, y, z)).toEqual(PLACE);
    expect(radius).toBeGreaterThan(0);
  });
});
