import { type ListedArena, arenaOfCode } from '../../arena/catalog';
import { DESIGNED_CODES } from '../../arena/designed/designed';
import { ISLAND_SIZES } from '../../arena/generator/generate';
import { RULES_VERSION } from '../../game/core/hash';
import { GAMBIT_IDS } from '../../game/gambits/table';
import { PILOT_NAMES, type PilotName } from '../../game/pilots/pilot';
import type { GambitId } from '../../game/view/gambit-view';
import { DIFFICULTIES, type Difficulty, MODES, type RunMode } from '../../game/view/names';
import { TOP_RANK } from '../../game/view/ranks';
import type { Quality } from '../../render/view';
import { SCENES } from '../../scenes/scenes';
import { utcDay } from '../../storage/utc-day';
import type { RunResult } from '../../ui/saves/model';

export interface UrlOptions {
  seed: number | null;
  /** In place of the remembered arena, for this visit. */
  arena: ListedArena | null;
  /** In place of the remembered difficulty, for this visit. */
  difficulty: Difficulty | null;
  /** In place of the remembered mode, for this visit. */
  mode: RunMode | null;
  /** In place of the remembered rank, for this visit. */
  rank: number | null;
  /** The daily run's screen opens. */
  daily: boolean;
  /** Every solo run starts with these, as practice. */
  gambits: GambitId[];
  /** A friend's result on this seed. */
  beat: RunResult | null;
  pilot: PilotName | null;
  play: boolean;
  manual: boolean;
  /** Sound plays although time is `manual`. */
  sound: boolean;
  debug: boolean;
  benchmark: boolean;
  scene: string | null;
  /** In place of the remembered preset, for this visit. */
  quality: Quality | null;
  /** One line for each value that was ignored, or that needs a word. */
  notices: string[];
}

const QUALITIES: readonly Quality[] = ['low', 'medium', 'high'];
const MAX_SEED = 2 ** 32 - 1;
const MAX_QUOTED_LENGTH = 24;
const OTHER_RULES_NOTICE =
  'This challenge comes from another version of the game, where the run may have been easier or harder.';

/** Null leaves it to the player's choice. An address from before there were modes plays as it did. */
export function modeOfVisit({ mode, play, pilot, beat }: UrlOptions): RunMode | null {
  return mode ?? (play || pilot || beat ? 'classic' : null);
}

/** Unknown names pass in silence, because hosts and links add their own. */
export function readUrlOptions(query: string): UrlOptions {
  const parameters = new URLSearchParams(query);
  const notices: string[] = [];

  function ignore(name: string, value: string, advice: string): null {
    const isLong = value.length > MAX_QUOTED_LENGTH;
    const quoted = isLong ? `${value.slice(0, MAX_QUOTED_LENGTH)}…` : value;
    notices.push(`Ignored ${name}=${quoted} in the address: ${advice}.`);
    return null;
  }

  function seed(): number | null {
    const value = parameters.get('seed');
    if (value === null) return null;
    if (/^\d+$/.test(value) && Number(value) <= MAX_SEED) return Number(value);
    return ignore('seed', value, `use a whole number from 0 to ${MAX_SEED}`);
  }

  function arena(): ListedArena | null {
    const value = parameters.get('arena');
    if (value === null) return null;
    const sizes = `a size of ${ISLAND_SIZES.min} to ${ISLAND_SIZES.max}`;
    const advice = `use ${DESIGNED_CODES.join(', ')}, daily, daily-YYYY-MM-DD, island-SEED, or island-SEED-SIZE with ${sizes}`;
    return arenaOfCode(value.toLowerCase(), utcDay()) ?? ignore('arena', value, advice);
  }

  function beat(): RunResult | null {
    const value = parameters.get('beat');
    if (value === null) return null;
    const [, round, score] = /^([1-9]\d{0,3})-(\d{1,12})$/.exec(value) ?? [];
    if (!round || !parameters.has('seed')) {
      return ignore('beat', value, 'use ROUND-SCORE, together with a seed');
    }
    const rules = Number(parameters.get('rules') ?? RULES_VERSION);
    if (rules !== RULES_VERSION) notices.push(OTHER_RULES_NOTICE);
    return { round: Number(round), score: Number(score) };
  }

  function rank(): number | null {
    const value = parameters.get('rank');
    if (value === null) return null;
    if (/^\d+$/.test(value) && Number(value) <= TOP_RANK) return Number(value);
    return ignore('rank', value, `use a whole number from 0 to ${TOP_RANK}`);
  }

  function gambits(): GambitId[] {
    const ids = (parameters.get('gambits') ?? '').split(',').filter(Boolean);
    const unknown = ids.find((id) => !GAMBIT_IDS.includes(id));
    if (unknown === undefined) return [...new Set(ids)];
    return ignore('gambits', unknown, `use ids such as ${GAMBIT_IDS.slice(0, 2).join()}`) ?? [];
  }

  function choice<T extends string>(name: string, choices: readonly T[]): T | null {
    const value = parameters.get(name);
    if (value === null) return null;
    const match = choices.find((candidate) => candidate === value);
    return match ?? ignore(name, value, `use one of ${choices.join(', ')}`);
  }

  function flag(name: string): boolean {
    const value = parameters.get(name);
    if (value === null) return false;
    if (['', '1', 'true'].includes(value)) return true;
    if (!['0', 'false'].includes(value)) ignore(name, value, `write just ${name}`);
    return false;
  }

  return {
    seed: seed(),
    arena: arena(),
    difficulty: choice('difficulty', DIFFICULTIES),
    mode: choice('mode', MODES),
    rank: rank(),
    daily: flag('daily'),
    gambits: gambits(),
    beat: beat(),
    pilot: choice('pilot', PILOT_NAMES),
    play: flag('play'),
    manual: flag('manual'),
    sound: flag('sound'),
    debug: flag('debug'),
    benchmark: flag('benchmark'),
    scene: choice('scene', Object.keys(SCENES)),
    quality: choice('quality', QUALITIES),
    notices,
  };
}
