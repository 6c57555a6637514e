// The kept replays, their files, and the way from either into the viewer.

import { h } from 'preact';
import type { Arena } from '../../arena/arena';
import { checkSize, messageOf, quoted } from '../../document/text';
import type { Feel } from '../../game/view/feel';
import { type RunMode, isRunMode } from '../../game/view/names';
import { decodeReplay, encodeReplay } from '../../replay/file';
import { REPLAY_EXTENSION, REPLAY_LIMITS, type Replay } from '../../replay/replay';
import { verifyReplay } from '../../replay/verify';
import { download } from '../../storage/download';
import { utcDay } from '../../storage/utc-day';
import { pickFile } from '../../ui/page/pick-file';
import { ReplayList, type ReplayRow } from '../../ui/replays/replay-list';
import type { SubScreen } from '../screens/sub-screens';
import type { AppServices } from '../services';
import type { FinishedRun } from './recording';
import {
  MAX_RECENT,
  type KeptReplay,
  type StoredReplay,
  browserSlots,
  openReplayStore,
} from './replay-store';
import { openViewer } from './viewer';

interface LibraryHost {
  /** That of the game behind the menus. */
  arena(): Arena;
  feel: () => Feel;
  /** A replay may take the screen now. */
  isWanted(): boolean;
  showList: () => void;
  showViewer(create: () => SubScreen): void;
  close: () => void;
  refresh: () => void;
}

interface Visit {
  leave: () => void;
  isForBestMoment?: boolean;
}

export type Library = ReturnType<typeof openLibrary>;

function save(bytes: Uint8Array, { round, score }: Pick<KeptReplay, 'round' | 'score'>): void {
  const name = `shard-gambit-${utcDay()}-round-${round}-score-${score}${REPLAY_EXTENSION}`;
  download(new Blob([bytes.slice()]), name);
}

/** Of the whole run, even where the recording stopped sooner. */
const reachedIn = ({ wentOnTo, result }: Replay) => wentOnTo ?? result;

function toKeep(replay: Replay, mode: RunMode): KeptReplay {
  const { start } = replay;
  const result = reachedIn(replay);
  return {
    arenaName: start.arena.name,
    mode,
    hasWon: replay.result.hasWon,
    difficulty: start.difficulty,
    round: result.round,
    score: result.score,
    ticks: replay.lastTick - replay.firstTick,
    isCut: replay.wentOnTo !== undefined,
    keptAt: Date.now(),
    bytes: encodeReplay(replay),
  };
}

export function openLibrary(services: AppServices, host: LibraryHost) {
  const { renderer, sound, ui } = services;
  const replayStore = openReplayStore(browserSlots(), (notice) => {
    ui.notify(notice);
    host.refresh();
  });
  let keeping = Promise.resolve();
  let rows: ReplayRow[] | null = null;
  let error = '';

  function showError(what: string, cause: unknown): void {
    if (!host.isWanted()) return;
    host.showList();
    error = `${what} could not be opened. ${messageOf(cause)}`;
    host.refresh();
  }

  function restoreScene(): void {
    void renderer.setArena(host.arena());
    sound.reset();
    host.refresh();
  }

  function watch(bytes: Uint8Array, { leave, isForBestMoment = false }: Visit): void {
    const replay = decodeReplay(bytes);
    if (!host.isWanted()) return;
    host.showViewer(() =>
      openViewer(services, replay, {
        leave,
        isForBestMoment,
        feel: host.feel,
        restoreScene,
        refresh: host.refresh,
        save: () => save(bytes, reachedIn(replay)),
        fail: (cause) => showError('The replay', cause),
      }),
    );
    host.refresh();
  }

  async function open(
    what: string,
    read: () => Promise<Uint8Array> | Uint8Array,
    visit: Visit = { leave: host.showList },
  ): Promise<void> {
    try {
      watch(await read(), visit);
    } catch (cause) {
      showError(what, cause);
    }
  }

  function openFile(file: File): Promise<void> {
    return open(quoted(file.name), async () => {
      checkSize(file.size, REPLAY_LIMITS.maxBytes);
      return new Uint8Array(await file.arrayBuffer());
    });
  }

  async function keep({ id, replay, counts }: FinishedRun): Promise<void> {
    const { mode } = replay.start;
    if (isRunMode(mode)) await replayStore.keep(id, toKeep(replay, mode), counts);
  }

  function rowOf({ bytes, ...facts }: StoredReplay): ReplayRow {
    return {
      ...facts,
      mode: facts.mode ?? 'classic',
      watch: () => void open('The replay', () => bytes),
      save: () => save(bytes, facts),
    };
  }

  async function readStored(): Promise<void> {
    await keeping;
    rows = (await replayStore.list()).map(rowOf);
    host.refresh();
  }

  return {
    openFile,
    encode: encodeReplay,
    verify: (bytes: Uint8Array) => verifyReplay(decodeReplay(bytes)),
    watch: (replay: Replay) =>
      open('The replay', () => encodeReplay(replay), { leave: host.close }),
    clip: (replay: Replay) =>
      open('The replay', () => encodeReplay(replay), { leave: host.close, isForBestMoment: true }),
    save: (replay: Replay) => save(encodeReplay(replay), reachedIn(replay)),
    prepare: () => replayStore.prepare(),
    keep(run: FinishedRun): void {
      const kept = keep(run).catch((cause: Error) =>
        ui.notify(`The run’s replay was not kept. ${cause.message}`),
      );
      keeping = keeping.then(() => kept);
    },
    openList(): SubScreen {
      const pick = () => pickFile((file) => void openFile(file));
      void readStored();
      return {
        content: () =>
          h(ReplayList, { rows, limit: MAX_RECENT, error, pickFile: pick, close: host.close }),
        onClose() {
          rows = null;
          error = '';
        },
      };
    },
  };
}
