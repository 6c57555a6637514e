// The numbers of the shared mechanics that a designer may change. Definitions bring their own.

import { PROPS } from '../../arena/props';
import type { BossKinds, BotKinds, SettingGroups } from '../view/kinds';
import { collisionSettings } from './collision-tuning';
import { type Settings, setting } from './setting';

type Schema = typeof GOLEM_SETTINGS &
  typeof FIGHT_SETTINGS &
  typeof WORLD_SETTINGS &
  BossKinds &
  BotKinds &
  SettingGroups;

export type Tuning = { readonly [G in keyof Schema]: Readonly<Record<keyof Schema[G], number>> };

export const GOLEM_SETTINGS = {
  world: {
    gravity: setting(18, 1, 50, 'm/s²', 'How fast everything falls.'),
    solverIterations: setting(2, 1, 12, 'count', 'More makes piles firmer and ticks slower.'),
    sleeping: setting(1, 0, 1, 'count', 'Whether bodies at rest sleep, which makes ticks faster.'),
    linearDamping: setting(0, 0, 5, '1/s', 'Air drag on all that moves but the golem.'),
    angularDamping: setting(0, 0, 10, '1/s', 'Drag on spin, added to each body’s own.'),
    friction: setting(0.7, 0, 2, 'x', 'Friction of all but the golem.'),
    bounce: setting(0.2, 0, 1, 'x', 'Bounce of all but balls, orbs and the golem.'),
  },
  golem: {
    hp: setting(12, 1, 40, 'count', 'Health at the start, and its cap.'),
    mass: setting(80, 10, 500, 'kg', 'More shoves harder, and is knocked back less.'),
    topSpeed: setting(7, 1, 20, 'm/s', 'The fastest walk.'),
    speedUpSeconds: setting(0.3, 0.05, 3, 's', 'From rest to top speed.'),
    stopSeconds: setting(0.25, 0.05, 3, 's', 'From top speed to rest.'),
    airControl: setting(0.6, 0, 1, 'x', 'The share of steering left in the air.'),
    turnRate: setting(14, 1, 60, 'rad/s', 'How fast the body follows the view.'),
    jumpHeight: setting(1.3, 0.2, 6, 'm', 'Height of a jump, without coins.'),
    coyoteSeconds: setting(0.12, 0, 0.5, 's', 'A jump still works this long after an edge.'),
    jumpBufferSeconds: setting(0.13, 0, 0.5, 's', 'A jump pressed this early is kept.'),
    dashSpeed: setting(18, 2, 40, 'm/s', 'Speed during a dash.'),
    dashSeconds: setting(0.2, 0.05, 1, 's', 'Length of a dash.'),
    dashCooldown: setting(1.5, 0.1, 10, 's', 'From one dash to the next.'),
    graceSeconds: setting(0.8, 0, 5, 's', 'Safety after a hit.'),
  },
  bolt: {
    damage: setting(10, 1, 200, 'HP', 'A bolt’s damage, and one hit on a figure.'),
    speed: setting(55, 10, 600, 'm/s', 'Flight speed, without coins.'),
    cooldown: setting(0.28, 0.05, 3, 's', 'Between shots, without coins.'),
    impulse: setting(22, 0, 300, 'N·s', 'Its push on what it hits.'),
  },
  orb: {
    damage: setting(30, 1, 500, 'HP', 'Damage of a direct hit; less further out.'),
    speed: setting(26, 5, 300, 'm/s', 'Flight speed, without coins.'),
    cooldown: setting(1.2, 0.1, 10, 's', 'Between shots, without coins.'),
    mass: setting(2, 0.2, 50, 'kg', 'Mass of an orb.'),
    gravityScale: setting(0.4, 0, 2, 'x', 'Multiplies gravity on an orb.'),
    blastRadius: setting(3.2, 0.5, 10, 'm', 'Reach of the blast.'),
    blastImpulse: setting(380, 0, 3000, 'N·s', 'The push at the centre of the blast.'),
    blastTopSpeed: setting(17, 1, 60, 'm/s', 'The most that a blast adds to a light body.'),
  },
  grab: {
    reach: setting(4.5, 1, 12, 'm', 'How far the golem can grab.'),
    holdForce: setting(4500, 200, 20000, 'N', 'The grip’s strongest pull.'),
    throwSpeed: setting(26, 5, 80, 'm/s', 'Speed of a fully charged throw of 25 kg.'),
    weight: setting(
      0.25,
      0,
      0.9,
      'x',
      'How much mass slows a throw. At 0, all leave equally fast.',
    ),
    heft: setting(1, 0, 1, 'x', 'How much more a heavier throw hurts a bot.'),
    chargeSeconds: setting(0.6, 0.05, 3, 's', 'Time to charge a throw fully.'),
    tapShare: setting(0.65, 0.1, 1, 'x', 'An uncharged throw’s share of full speed.'),
    burden: setting(0.35, 0, 3, 'x', 'How much carrying a thing to throw slows the walk.'),
  },
  orbit: {
    size: setting(12, 0, 24, 'count', 'The most shards that circle a golem.'),
    rate: setting(2, 0.1, 20, '1/s', 'Resting shards that join each second.'),
    reach: setting(4.5, 0.5, 12, 'm', 'From how far shards join.'),
    guards: setting(1, 0, 5, 'count', 'Hits that a full orbit blocks each round.'),
  },
  volley: {
    speed: setting(32, 5, 80, 'm/s', 'Speed of a fired shard.'),
    interval: setting(0.035, 0.01, 0.5, 's', 'From one shard to the next.'),
    spread: setting(0.012, 0, 0.3, 'rad', 'How far shards stray from the crosshair.'),
    leadAngle: setting(
      0.12,
      0,
      0.6,
      'rad',
      'Shards lead a bot that is this near to the crosshair.',
    ),
    damage: setting(1, 0, 3, 'x', 'Multiplies the impact damage of a fired shard.'),
    sphereShare: setting(0.55, 0, 1, 'x', 'Multiplies a fired shard’s damage to the sphere.'),
    turns: setting(2, 0, 6, 'count', 'How often a rook’s shard pierces, or a bishop’s glances on.'),
    seekRange: setting(14, 1, 40, 'm', 'How far a bishop’s shard glances.'),
  },
  impact: {
    minSpeed: setting(5, 1, 30, 'm/s', 'Closing speed below which nothing is hurt.'),
    damageRate: setting(
      0.014,
      0,
      0.1,
      'HP/J',
      'Damage is this × impulse × speed over the minimum.',
    ),
    golemMinSpeed: setting(7, 1, 40, 'm/s', 'How fast a thing must come to hurt the golem.'),
    damagePerPip: setting(60, 5, 500, 'HP', 'Impact damage that costs the golem one HP.'),
    creditSeconds: setting(3, 0.5, 10, 's', 'How long a moved body’s hits count as yours.'),
  },
} satisfies Record<string, Settings>;

export const FIGHT_SETTINGS = {
  rings: {
    firstRoundDelay: setting(45, 1, 600, 's', 'The calm at the start of round 1.'),
    interval: setting(5.6, 1, 60, 's', 'Time between rings as round 1 begins.'),
    minInterval: setting(0.6, 0.5, 30, 's', 'Rings never come faster than this.'),
    quickenSeconds: setting(45, 5, 600, 's', 'Time into a round until rings come twice as often.'),
    roundQuickening: setting(1.09, 1, 2, 'x', 'Multiplies how often rings come, each round.'),
    warningSeconds: setting(1, 0.1, 4, 's', 'How long a ring is announced.'),
    speed: setting(10, 2, 40, 'm/s', 'How fast a ring spreads.'),
    height: setting(0.45, 0.1, 3, 'm', 'The height to jump over.'),
  },
  eruptions: {
    firstRound: setting(4, 1, 99, 'count', 'The first round with eruptions.'),
    roundsPerPattern: setting(2, 1, 20, 'count', 'Rounds from one new pattern to the next.'),
    restSeconds: setting(9, 1, 120, 's', 'The calm before squares light up.'),
    warningSeconds: setting(1.8, 0.2, 6, 's', 'How long the squares are lit.'),
    damage: setting(1, 0, 12, 'count', 'HP that an eruption costs the golem.'),
    height: setting(5, 1, 12, 'm', 'It catches a body whose centre is lower than this.'),
    throwHeight: setting(4, 0, 12, 'm', 'How high an eruption tosses.'),
  },
  figures: {
    firstCount: setting(8, 0, 32, 'count', 'Figures in round 1.'),
    addedPerRound: setting(4, 0, 32, 'count', 'More figures each round.'),
    maxCount: setting(32, 0, 48, 'count', 'The most figures on the board.'),
    powerCoins: setting(1.5, 0, 32, 'coins', 'Sphere-damage coins on the board, on average.'),
    rateShare: setting(0.6, 0, 1, 'x', 'Blue coins’ share of the blue and yellow.'),
    formSeconds: setting(0.7, 0.1, 3, 's', 'How long a figure takes to rise.'),
    pawnMass: setting(30, 5, 200, 'kg', 'Mass of an uprooted pawn. Others weigh more, by size.'),
  },
  bots: {
    maxCount: setting(6, 1, 24, 'count', 'The most that live or form at once.'),
    hp: setting(90, 1, 1000, 'HP', 'Health in round 1.'),
    hpGrowth: setting(1.17, 1, 2, 'x', 'Growth of health each round.'),
    mass: setting(30, 5, 300, 'kg', 'Mass of a bot.'),
    walkSpeed: setting(4.8, 0.5, 12, 'm/s', 'Walking speed in round 1.'),
    walkForce: setting(620, 50, 5000, 'N', 'Its legs’ strongest push.'),
    formSeconds: setting(1.5, 0.1, 6, 's', 'Length of the spawn effect.'),
    overturnSpeed: setting(6, 1, 40, 'm/s', 'A blow that adds this speed bowls it over.'),
    overturnSeconds: setting(1.8, 0.2, 10, 's', 'How long it lies on its back.'),
    recoverSeconds: setting(0.6, 0.1, 5, 's', 'How long it takes to stand up.'),
    roundFierceness: setting(0.04, 0, 0.5, 'x', 'How much quicker bots get each round.'),
    sweepFierceness: setting(0.03, 0, 0.5, '1/s', 'How fast bots quicken once the core is dead.'),
    maxFierceness: setting(2, 1, 4, 'x', 'The limit of bots’ quickening.'),
  },
} satisfies Record<string, Settings>;

export const WORLD_SETTINGS = {
  props: propSettings(),
  ice: {
    friction: setting(0.04, 0, 3, 'x', 'Multiplies friction on ice.'),
    bounce: setting(0.3, 0, 1, 'x', 'Bounce of ice.'),
    grip: setting(0.25, 0.02, 1, 'x', 'The share of steering left on ice.'),
  },
  grass: {
    friction: setting(1.4, 0, 3, 'x', 'Multiplies friction on grass.'),
    bounce: setting(0, 0, 1, 'x', 'Bounce of grass.'),
    pace: setting(0.85, 0.3, 1, 'x', 'The share of walking speed left on grass.'),
    drag: setting(1.2, 0, 4, '1/s', 'Damping of what slides or rolls through grass.'),
  },
  planks: {
    friction: setting(0.8, 0, 3, 'x', 'Multiplies friction on planks.'),
    bounce: setting(0.6, 0, 1, 'x', 'Bounce of planks.'),
  },
  pad: {
    bounce: setting(0.85, 0, 1, 'x', 'The share of its falling speed that a pad gives back.'),
    launchHeight: setting(3.2, 0, 12, 'm', 'A pad throws everything at least this high.'),
  },
  updraft: {
    speed: setting(7, 0, 30, 'm/s', 'How fast its air rises.'),
    windRate: setting(2.2, 0, 20, '1/s', 'How quickly a body matches the air’s speed.'),
    gustSeconds: setting(3, 0.5, 60, 's', 'How long it blows.'),
    restSeconds: setting(3, 0, 60, 's', 'The lull between gusts.'),
  },
  pool: {
    damping: setting(7.5, 0, 20, '1/s', 'How strongly it slows what moves.'),
    spinDamping: setting(3, 0, 20, '1/s', 'How strongly it slows what spins.'),
    buoyancy: setting(0.65, 0, 0.95, 'x', 'The share of gravity that it takes away.'),
  },
  well: {
    firstRound: setting(4, 1, 99, 'count', 'The first round with the gravity well.'),
    pull: setting(21, 0, 100, 'm/s²', 'Its gravity, out to the falloff distance.'),
    falloffDistance: setting(6.5, 0.5, 20, 'm', 'Past this the pull falls with the square.'),
    damping: setting(3.5, 0, 20, '1/s', 'Keeps what it gathers too slow to hurt.'),
    restSeconds: setting(7, 0, 60, 's', 'The calm before it gathers.'),
    gatherSeconds: setting(3.5, 0.5, 20, 's', 'How long it gathers before it warns.'),
    warningSeconds: setting(1.5, 0.1, 6, 's', 'How long a fling is announced.'),
    flingSpeed: setting(18, 0, 50, 'm/s', 'How fast it flings what it has gathered.'),
  },
  rocks: {
    mass: setting(135, 27, 900, 'kg', 'Mass of a large rock. Each split leaves thirds.'),
    toughness: setting(24, 1, 500, 'HP', 'One blow of this much damage splits a rock.'),
    spreadSpeed: setting(4, 0, 20, 'm/s', 'How fast the pieces of a rock fly apart.'),
  },
  wreckingBall: {
    mass: setting(160, 10, 500, 'kg', 'Mass of the ball.'),
    bounce: setting(0.7, 0, 1, 'x', 'Bounce of the ball.'),
    shotGain: setting(80, 0, 200, 'x', 'Multiplies the push of shots and blasts on it.'),
    topSpeed: setting(16, 1, 30, 'm/s', 'Its top speed from shots and blasts.'),
    damping: setting(0.3, 0, 5, '1/s', 'How fast its swing dies down.'),
  },
  gate: {
    mass: setting(70, 10, 500, 'kg', 'Mass of a gate.'),
    bounce: setting(0.6, 0, 1, 'x', 'Bounce of a gate.'),
    shotGain: setting(40, 0, 200, 'x', 'Multiplies the push of shots and blasts on it.'),
    topSpeed: setting(16, 1, 30, 'm/s', 'Its top speed from shots and blasts.'),
    swing: setting(1.65, 0.1, 3, 'rad', 'How far it opens each way.'),
    torque: setting(260, 0, 5000, 'N·m', 'How hard its motor shuts it.'),
  },
  ram: {
    mass: setting(110, 10, 500, 'kg', 'Mass of a ram.'),
    bounce: setting(0.5, 0, 1, 'x', 'Bounce of a ram.'),
    shotGain: setting(90, 0, 200, 'x', 'Multiplies the push of shots and blasts on it.'),
    topSpeed: setting(22, 1, 30, 'm/s', 'Its top speed from shots and blasts.'),
    returnForce: setting(450, 0, 5000, 'N', 'How hard its motor draws it back.'),
  },
  bumper: {
    mass: setting(50, 10, 500, 'kg', 'Mass of a bumper.'),
    bounce: setting(1, 0, 1, 'x', 'Bounce of a bumper.'),
    shotGain: setting(30, 0, 200, 'x', 'Multiplies the push of shots and blasts on it.'),
    topSpeed: setting(16, 1, 30, 'm/s', 'Its top speed from shots and blasts.'),
    stiffness: setting(4000, 100, 30000, 'N/m', 'Stiffness of its spring.'),
    damping: setting(110, 0, 2000, 'N·s/m', 'How fast its spring comes to rest.'),
    reach: setting(1.4, 0.2, 4, 'm', 'How far it can leave its foot.'),
    kickSpeed: setting(15, 0, 40, 'm/s', 'How fast a bot or a prop leaves it.'),
  },
  lantern: {
    mass: setting(35, 10, 500, 'kg', 'Mass of a hanging lamp.'),
    shotGain: setting(4.5, 0, 200, 'x', 'Multiplies the push of shots and blasts on it.'),
    topSpeed: setting(10, 1, 30, 'm/s', 'Its top speed from shots and blasts.'),
    breakForce: setting(
      1100,
      100,
      50000,
      'N',
      'The load that breaks its hook, its weight included.',
    ),
  },
  wall: {
    blockHp: setting(30, 1, 1000, 'HP', 'Health of a block.'),
    blockMass: setting(90, 5, 1000, 'kg', 'Mass of a loose block.'),
  },
  shards: {
    budget: setting(256, 32, 1024, 'count', 'The most shards at once.'),
    lifeSeconds: setting(16, 2, 600, 's', 'How long a shard lasts.'),
    mass: setting(4, 0.2, 30, 'kg', 'Mass of a shard.'),
    burstSpeed: setting(3, 0, 15, 'm/s', 'How fast shards fly apart.'),
  },
  round: {
    breatherSeconds: setting(3, 0.1, 20, 's', 'The pause between rounds.'),
    healing: setting(1, 0, 40, 'count', 'HP regained after a round.'),
  },
  party: {
    sphereShare: setting(0.75, 0, 3, 'x', 'Extra sphere health for each friend.'),
    reviveSeconds: setting(2.5, 0.1, 20, 's', 'How long a friend must stay by a downed golem.'),
    reviveHp: setting(3, 1, 40, 'count', 'HP that a downed golem stands up with.'),
    safeSeconds: setting(2, 0, 10, 's', 'Safety after standing up or joining.'),
  },
  score: {
    round: setting(1000, 0, 100000, 'count', 'Points for a round.'),
    bot: setting(100, 0, 100000, 'count', 'Points for a bot.'),
    figure: setting(25, 0, 100000, 'count', 'Points for a figure.'),
    physicsFactor: setting(
      2,
      1,
      10,
      'count',
      'Multiplies points for a kill by impact or ring-out.',
    ),
    comboSeconds: setting(12, 1, 60, 's', 'How long the multiplier outlasts a physics kill.'),
    maxMultiplier: setting(8, 1, 99, 'count', 'The highest multiplier from physics kills.'),
  },
  collisions: collisionSettings(),
} satisfies Record<string, Settings>;

function propSettings(): Settings {
  const settings: Settings = {};
  for (const [kind, { mass, bounce }] of Object.entries(PROPS)) {
    if (mass) settings[`${kind}Mass`] = setting(mass, 1, 300, 'kg', `Mass of a ${kind}.`);
    if (bounce) settings[`${kind}Bounce`] = setting(bounce, 0, 1, 'x', `Bounce of a ${kind}.`);
  }
  return settings;
}
