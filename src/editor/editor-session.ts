// All that the editor does besides changing cells and things: drafts, files, links and tests.

import type { Arena } from '../arena/arena';
import { formatArenaFile } from '../arena/file/arena-file';
import { bytesOf, importPicked, mainFileOf } from '../arena/file/import';
import { cellCenter } from '../arena/grid';
import type { Problem } from '../arena/problem';
import { findProblems } from '../arena/problems';
import { messageOf } from '../document/text';
import { findPuzzleProblems } from '../game/modes/puzzle/problems';
import { PUZZLE_EXTENSION } from '../game/puzzles/puzzle-file';
import { type Vec3, add } from '../math/vec3';
import { copyText } from '../ui/page/clipboard';
import { BLANK_ARENA } from './blank';
import { type FiledDesign, isPuzzleFile, parseDesign } from './design-file';
import { type Draft, centerOf, draftOf } from './draft';
import type { EditorHost } from './host';
import { OrbitCamera } from './orbit-camera';
import { puzzleFrom } from './puzzle-rules';
import { type DraftVersion, type SavedDraft, saveDraft, savedDrafts } from './saved-drafts';
import { Solutions } from './solutions';
import { Workbench } from './workbench';

/** A problem, and where on the sheet it is. */
export interface Trouble {
  message: string;
  isFatal: boolean;
  isOverBudget?: boolean;
  point: Vec3 | null;
  thing: number | null;
}

type Dialog =
  { kind: 'open'; drafts: SavedDraft[] } | { kind: 'share'; link: string; isCopied: boolean };

const COPIED = 'This draft was changed elsewhere, so yours goes on as a copy. New / open has both.';

function troublesOf(draft: Draft, problems: readonly Problem[]): Trouble[] {
  const { arena } = draft;
  return problems.map(({ message, isFatal, isOverBudget, cell, placement }) => {
    const thing = arena.placements[placement ?? -1];
    const at = thing?.position ?? (cell && cellCenter(arena, cell.column, cell.row));
    const point = at ? { ...add(at, centerOf(draft)), y: 0 } : null;
    return { message, isFatal, isOverBudget, point, thing: placement ?? null };
  });
}

function fileNameOf({ arena: { name }, puzzle }: Draft): string {
  const words = name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['my'];
  return words.join('-') + (puzzle ? PUZZLE_EXTENSION : '.arena.json');
}

export class EditorSession {
  readonly camera = new OrbitCamera();
  readonly bench: Workbench;
  readonly solutions = new Solutions();
  dialog: Dialog | null = null;
  /** How the last action went. It stays until the next. */
  status: { text: string; isBad: boolean } | null = null;
  private checked: { draft: Draft; troubles: Trouble[] } | undefined;
  /** What an imported map showed that its draft does not. */
  private imported: { id: string; troubles: Trouble[] } | undefined;
  /** By `Draft.id`: what a save may replace. */
  private readonly versions = new Map<string, DraftVersion>();

  constructor(readonly host: EditorHost) {
    const [latest] = savedDrafts(host.store);
    this.bench = new Workbench(this.draftOf(latest ?? { arena: BLANK_ARENA }), {
      onRefusal: (reason) => this.say(reason, true),
      onCommit: (draft) => {
        this.status = null;
        this.save(draft);
      },
    });
    if (latest?.puzzle) this.bench.use('target');
    if (latest) this.versions.set(this.bench.draft.id, latest);
    this.camera.frame(this.bench.draft);
  }

  /** Of the draft as it was before any unfinished drag. */
  get troubles(): Trouble[] {
    const draft = this.bench.history.present;
    if (this.checked?.draft !== draft) {
      const ofImport = this.imported?.id === draft.id ? this.imported.troubles : [];
      const { arena, puzzle } = draft;
      const problems = puzzle ? findPuzzleProblems(arena, puzzle.rules) : findProblems(arena);
      const found = troublesOf(draft, problems);
      this.checked = { draft, troubles: [...found, ...ofImport] };
    }
    return this.checked.troubles;
  }

  /** Without a version it becomes a draft of its own, so no other is written over. */
  open(design: FiledDesign, version?: DraftVersion): void {
    this.bench.open(this.draftOf(design));
    if (version) this.versions.set(this.bench.draft.id, version);
    this.camera.frame(this.bench.draft);
    if (design.puzzle) this.bench.use('target');
    this.dialog = this.status = null;
  }

  /** For an arena or a puzzle from outside, which is saved at once. */
  adopt(design: FiledDesign): void {
    this.open(design);
    this.save(this.bench.draft);
  }

  /** The puzzle is a draft of its own, so the arena stays as it is. */
  makePuzzle(): void {
    this.adopt(puzzleFrom(this.bench.draft.arena));
    this.say('This copy is a puzzle. New / open still has the arena.');
  }

  /** The open draft. Null for a puzzle, a start that nothing was made of, or if it cannot be played. */
  result(): Arena | null {
    const { id, arena, puzzle } = this.bench.history.present;
    const isFit = this.versions.has(id) && !this.troubles.some(({ isFatal }) => isFatal);
    return isFit && !puzzle ? arena : null;
  }

  showDrafts(): void {
    this.dialog = { kind: 'open', drafts: [...savedDrafts(this.host.store)] };
  }

  goTo({ point, thing }: Trouble): void {
    if (point) this.camera.focus = point;
    if (thing === null) return;
    this.bench.use('select');
    this.bench.selected = thing;
  }

  playTest(): void {
    if (!this.isPlayable('play')) return;
    const draft = this.bench.history.present;
    const trial = this.solutions.trialOf(draft, (refusal) => {
      this.status = null;
      this.save(draft);
      if (refusal) this.say(refusal, true);
    });
    if (trial) this.host.tryPuzzle(trial);
    else this.host.playTest(draft.arena);
  }

  exportFile(): void {
    // One that is only too costly to play must still be able to leave the browser.
    const faults = this.troubles.filter(({ isOverBudget }) => !isOverBudget);
    if (!this.isPlayable('export', faults)) return;
    const { draft } = this.bench;
    const file = draft.puzzle ? this.solvedFile() : formatArenaFile(draft.arena);
    if (file === null) return;
    const name = fileNameOf(draft);
    this.host.download(new Blob([file], { type: 'application/json' }), name);
    this.say(`Saved ${name}`);
  }

  /** A map may come with its tile sets, templates and project. */
  async importFiles(files: readonly File[]): Promise<void> {
    const file = mainFileOf(files);
    if (!file) return;
    await this.report(`${file.name} was not imported, and your draft is as it was.`, async () => {
      const options = { allowsOverBudget: true };
      const bytes = await bytesOf(file);
      const { warnings, ...design } = isPuzzleFile(bytes)
        ? { ...parseDesign(bytes, options), warnings: [] }
        : await importPicked(file, files, options);
      this.adopt(design);
      const { draft } = this.bench;
      // An edit may renumber the things, so these keep only their place.
      const troubles = troublesOf(draft, warnings).map((trouble) => ({ ...trouble, thing: null }));
      this.imported = { id: draft.id, troubles };
      const note = warnings.length > 0 ? ' The list of problems has its warnings.' : '';
      this.say(`Imported ${file.name}.${note} Undo leads back to your draft.`);
    });
  }

  async share(): Promise<void> {
    if (!this.isPlayable('share')) return;
    const { arena, puzzle } = this.bench.draft;
    const file = puzzle && this.solvedFile();
    if (file === null) return;
    await this.report('No link could be made.', async () => {
      const making = file ? this.host.linkToPuzzle(file) : this.host.linkTo(arena);
      const copying = copyText(making);
      const dialog = (this.dialog = {
        kind: 'share',
        link: await making,
        isCopied: false as boolean,
      });
      this.host.refresh();
      dialog.isCopied = await copying;
    });
  }

  private draftOf({ arena, puzzle, solution }: FiledDesign): Draft {
    const draft = draftOf(arena, puzzle);
    if (solution) this.solutions.adopt(draft, solution);
    return draft;
  }

  /** Null, with the reason shown, unless the puzzle has been solved as it stands. */
  private solvedFile(): string | null {
    try {
      return this.solutions.fileOf(this.bench.history.present);
    } catch (error) {
      this.say(messageOf(error), true);
      return null;
    }
  }

  private save(draft: Draft): void {
    const { id } = draft;
    const base = this.versions.get(id);
    const design = { ...draft, solution: this.solutions.of(draft) };
    const saved = saveDraft(this.host.store, design, base);
    this.versions.set(id, saved);
    if (base && saved.id !== base.id) this.say(COPIED);
  }

  private async report(failure: string, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.dialog = null;
      this.say(`${failure} ${messageOf(error)}`, true);
    }
    this.host.refresh();
  }

  private isPlayable(verb: string, troubles = this.troubles): boolean {
    const fatal = troubles.find(({ isFatal }) => isFatal);
    if (!fatal) return true;
    this.goTo(fatal);
    this.say(`Mend this before you ${verb} it: ${fatal.message}`, true);
    return false;
  }

  private say(text: string, isBad = false): void {
    this.status = { text, isBad };
  }
}
