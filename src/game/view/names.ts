// The sets of names that a run uses, besides those that definitions add.

export const DIFFICULTIES = ['easy', 'normal', 'hard'] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

/** The modes of a run, which can be chosen, saved and set a record. A puzzle is none. */
export const MODES = ['classic', 'gambit'] as const;
export type RunMode = (typeof MODES)[number];

export function isRunMode(mode: string): mode is RunMode {
  return MODES.some((name) => name === mode);
}

export const SIDES = ['white', 'black'] as const;
export type Side = (typeof SIDES)[number];

/**
 * `fight`: the core lives. `sweep`: it is dead, figures are locked, and bots remain. `draft`: after the
 * breather, the players choose gambits.
 */
export const ROUND_STAGES = ['fight', 'sweep', 'breather', 'draft'] as const;
export type RoundStage = (typeof ROUND_STAGES)[number];

/** `ground` is all that never changes: floor, fence and posts. */
export const ENTITY_KINDS = [
  ...(['ground', 'player', 'sphere', 'figure', 'coin', 'bot'] as const),
  ...(['orb', 'frame', 'prop', 'block', 'shard', 'toy', 'uprooted', 'slab'] as const),
];
export type EntityKind = (typeof ENTITY_KINDS)[number];

/**
 * `forming`: the spawn effect plays, and there is no body yet. `hunting`: it walks on its legs.
 * `windup`: it announces an attack. `attacking`: a roller rams, a leaper flies, others recoil.
 * `recovering`: it gets back on its legs. `overturned`: it tumbles, and can be grabbed.
 */
export const BOT_MODES = [
  ...(['forming', 'hunting', 'windup'] as const),
  ...(['attacking', 'recovering', 'overturned'] as const),
];
export type BotMode = (typeof BOT_MODES)[number];

export const DAMAGE_CAUSES = [
  ...(['bolt', 'blast', 'impact', 'frame', 'shockWave', 'beam', 'star'] as const),
  ...(['ring', 'eruption', 'fall', 'boardClear', 'capture', 'boss'] as const),
];
export type DamageCause = (typeof DAMAGE_CAUSES)[number];

/** `accident` is a kill that no player had a hand in, and `dodge` the crash of a dodged roller. */
export const KILL_STYLES = ['shot', 'accident', 'impact', 'chain', 'dodge', 'ringOut'] as const;
export type KillStyle = (typeof KILL_STYLES)[number];

/** The deed of a player that started a kill. `toy` set a toy going. */
export const WEAPONS = ['bolt', 'orb', 'throw', 'volley', 'dash', 'toy', 'other'] as const;
export type Weapon = (typeof WEAPONS)[number];

/** What the shards of some pieces do when they are fired. */
export const SHARD_TRICKS = ['pierce', 'glance', 'hook'] as const;
export type ShardTrick = (typeof SHARD_TRICKS)[number];

/** Of eruptions, in the order in which the sphere learns them. */
export const PATTERNS = ['rook', 'bishop', 'knight', 'queen'] as const;
export type Pattern = (typeof PATTERNS)[number];

export const TOY_PART_KINDS = ['link', 'wreckingBall', 'gate', 'ram', 'bumper', 'lantern'] as const;
export type ToyPartKind = (typeof TOY_PART_KINDS)[number];

/**
 * `absent`: its round has not come. `resting`: it waits, and acts on nothing. `acting`: its effect
 * holds. `warning`: a well still gathers, and announces that it is about to be `flinging`.
 */
export const FIELD_PHASES = ['absent', 'resting', 'acting', 'warning', 'flinging'] as const;
export type FieldPhase = (typeof FIELD_PHASES)[number];

/** What a price can take from a golem. `guard` is the hit that a full orbit takes. */
export const ABILITIES = ['orb', 'dash', 'groundDash', 'guard'] as const;
export type Ability = (typeof ABILITIES)[number];

export const ELITES = ['heavy', 'glass', 'magnetic', 'splitting'] as const;
export type Elite = (typeof ELITES)[number];

/** Facts about a body, through which gambits meet. `hostile` is what a boss sent flying. */
export const MARKS = [
  ...(['burning', 'frozen', 'floating', 'heavy', 'fused', 'gliding'] as const),
  ...(['chained', 'shackled', 'leashed', 'circling', 'hostile'] as const),
];
export type MarkKind = (typeof MARKS)[number];

/** The first six act for as long as they last. The others warn, and strike as they end. */
export const ZONES = [
  ...(['ice', 'spikes', 'whirlwind', 'well', 'stasis', 'fire'] as const),
  ...(['bomb', 'tremor', 'ray', 'target'] as const),
];
export type ZoneKind = (typeof ZONES)[number];

export const GIANTS = ['rook', 'knight', 'king'] as const;
export type GiantPiece = (typeof GIANTS)[number];

/** `rising` is its entrance, and `warning` announces the move that it then makes. */
export const GIANT_ACTS = ['rising', 'resting', 'warning', 'moving', 'stunned', 'dead'] as const;
export type GiantAct = (typeof GIANT_ACTS)[number];
