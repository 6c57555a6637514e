// The tools, and what a press, a drag and a release do to the draft. Rays are on the sheet.

import type { Placement, Tile } from '../arena/arena';
import type { Cell } from '../arena/grid';
import { flipped, turnedClockwise } from '../arena/orientation';
import { wrapAngle } from '../math/trig';
import { type Vec3, add, flatDistance, subtract } from '../math/vec3';
import type { Ray } from '../render/view';
import { cellUnder, floodCells, rectangleCells, strokeCells } from './cells';
import { type Draft, type Paint, Refusal, paintAt, withPaint } from './draft';
import { History } from './history';
import { boardUnder, floorOnRay, thingOnRay } from './picking';
import { withTargetToggled } from './puzzle-rules';
import { indexForNew, movedTo, thingsOf, withThing, withoutThing } from './things';

export type Tool =
  'select' | 'paint' | 'rectangle' | 'fill' | 'pick' | 'erase' | 'place' | 'target';

type Drag =
  | { kind: 'stroke'; last: Cell; paint: Paint }
  | { kind: 'rectangle'; start: Cell }
  /** `thing` is as it was when grabbed. */
  | { kind: 'move'; index: number; thing: Placement; grabbed: Vec3; hasMoved: boolean };

const VOID: Paint = { tile: 'void', orientation: 0 };
const TILE_TOOLS: readonly Tool[] = ['paint', 'rectangle', 'fill'];
const TURN_STEP = Math.PI / 4;
/** A click that selects must not nudge the thing onto the grid. */
const SLACK_METRES = 0.3;

export class Workbench {
  tool: Tool = 'paint';
  paint: Paint = { tile: 'grass', orientation: 0 };
  brushSize = 2;
  /** What the `place` tool places. */
  stamp: Placement | null = null;
  selected: number | null = null;
  hover: { point: Vec3; thing: number | null } | null = null;
  drag: Drag | null = null;
  readonly history: History<Draft>;
  /** The draft as the unfinished drag would leave it. */
  private pending: Draft | null = null;

  constructor(
    draft: Draft,
    private readonly listener: { onCommit(draft: Draft): void; onRefusal(reason: string): void },
  ) {
    this.history = new History(draft);
  }

  get draft(): Draft {
    return this.pending ?? this.history.present;
  }

  /** The thing that turning, flipping and the form act on. */
  get subject(): Placement | null {
    if (this.selected !== null) return thingsOf(this.draft)[this.selected] ?? null;
    return this.tool === 'place' ? this.stamp : null;
  }

  use(tool: Tool): void {
    this.cancel();
    this.tool = tool;
    this.selected = null;
  }

  useTile(tile: Tile): void {
    this.paint = { ...this.paint, tile };
    this.use(TILE_TOOLS.includes(this.tool) ? this.tool : 'paint');
  }

  useStamp(thing: Placement): void {
    this.stamp = thing;
    this.use('place');
  }

  press(ray: Ray): void {
    this.cancel();
    this.move(ray);
    if (!this.hover) return;
    const { point, thing } = this.hover;
    const cell = cellUnder(point);
    switch (this.tool) {
      case 'select':
        return this.grab(thing, point);
      case 'place':
        return this.place(point);
      case 'pick':
        return this.pick(thing, cell);
      case 'target':
        if (thing !== null && this.draft.puzzle)
          this.attempt((old) => withTargetToggled(old, thing));
        return;
      case 'fill':
        return this.attempt((draft) => withPaint(draft, floodCells(draft, cell), this.paint));
      case 'rectangle':
        this.drag = { kind: 'rectangle', start: cell };
        return this.move(ray);
      case 'erase':
      case 'paint': {
        const isErasing = this.tool === 'erase';
        if (isErasing && thing !== null) return this.attempt((old) => withoutThing(old, thing));
        this.drag = { kind: 'stroke', last: cell, paint: isErasing ? VOID : this.paint };
        return this.move(ray);
      }
    }
  }

  move(ray: Ray): void {
    const point = floorOnRay(ray);
    this.hover = point && { point, thing: this.drag ? null : this.thingAt(ray, point) };
    const { drag, history } = this;
    if (!point || !drag) return;
    const cell = cellUnder(point);

    if (drag.kind === 'stroke') {
      const cells = strokeCells(drag.last, cell, this.brushSize);
      drag.last = cell;
      this.attempt((draft) => withPaint(draft, cells, drag.paint));
    } else if (drag.kind === 'rectangle') {
      this.attempt(() => withPaint(history.present, rectangleCells(drag.start, cell), this.paint));
    } else if ((drag.hasMoved ||= flatDistance(point, drag.grabbed) > SLACK_METRES)) {
      const moved = movedTo(drag.thing, add(drag.thing.position, subtract(point, drag.grabbed)));
      this.attempt(() => withThing(history.present, drag.index, moved));
    }
  }

  release(): void {
    const { draft } = this;
    this.cancel();
    this.commit(draft);
  }

  /** Drops an unfinished drag. */
  cancel(): void {
    this.pending = this.drag = null;
  }

  /** Makes one step that can be undone. */
  change(edit: (draft: Draft) => Draft, gesture?: string): void {
    this.cancel();
    this.attempt(edit);
    this.commit(this.draft, gesture);
    this.cancel();
  }

  changeSubject(thing: Placement, gesture?: string): void {
    const { selected } = this;
    if (selected === null) this.stamp = thing;
    else this.change((old) => withThing(old, selected, thing), gesture && `${selected} ${gesture}`);
  }

  deleteSelected(): void {
    const { selected, draft } = this;
    if (selected !== null) this.change((old) => withoutThing(old, selected));
    if (this.draft !== draft) this.selected = null;
  }

  /** Clockwise: a tile by a quarter, a thing by an eighth. */
  turn(): void {
    this.reorient((yaw) => yaw - TURN_STEP, turnedClockwise);
  }

  flip(): void {
    this.reorient(
      (yaw) => -yaw,
      (orientation) => flipped(orientation, 'x'),
    );
  }

  /** Goes on with another draft. Undo leads back to this one. */
  open(draft: Draft): void {
    this.cancel();
    this.selected = null;
    this.history.commit(draft);
  }

  travel(direction: 'undo' | 'redo'): void {
    this.cancel();
    const before = this.draft;
    this.history[direction]();
    const { id, arena } = this.draft;
    const isSameList = arena.placements.length === before.arena.placements.length;
    if (id !== before.id || !isSameList) this.selected = null;
    if (id === before.id && this.draft !== before) this.listener.onCommit(this.draft);
  }

  private commit(draft: Draft, gesture?: string): void {
    if (draft === this.history.present) return;
    this.history.commit(draft, gesture);
    this.listener.onCommit(draft);
  }

  private attempt(edit: (draft: Draft) => Draft): void {
    try {
      this.pending = edit(this.draft);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.listener.onRefusal(error.message);
    }
  }

  private reorient(ofThing: (yaw: number) => number, ofTile: (orientation: number) => number) {
    const { subject, paint } = this;
    if (!subject) this.paint = { ...paint, orientation: ofTile(paint.orientation) };
    else if ('yaw' in subject) {
      this.changeSubject({ ...subject, yaw: wrapAngle(ofThing(subject.yaw ?? 0)) });
    }
  }

  private thingAt(ray: Ray, point: Vec3): number | null {
    if (TILE_TOOLS.includes(this.tool) || this.tool === 'place') return null;
    const things = thingsOf(this.draft);
    return thingOnRay(things, ray) ?? (this.tool === 'select' ? boardUnder(things, point) : null);
  }

  private grab(index: number | null, grabbed: Vec3): void {
    this.selected = index;
    const thing = this.subject;
    if (index === null || !thing) return;
    this.drag = { kind: 'move', index, thing, grabbed, hasMoved: false };
  }

  private place(point: Vec3): void {
    if (!this.stamp) return;
    const thing = movedTo(this.stamp, point);
    const index = indexForNew(this.draft, thing);
    this.attempt((draft) => withThing(draft, index, thing));
    if (this.pending) this.drag = { kind: 'move', index, thing, grabbed: point, hasMoved: false };
  }

  private pick(index: number | null, cell: Cell): void {
    const thing = index === null ? undefined : this.draft.arena.placements[index];
    if (thing) return this.useStamp(thing);
    const paint = paintAt(this.draft, cell);
    if (paint.tile !== 'void') this.paint = paint;
    this.use(paint.tile === 'void' ? 'erase' : 'paint');
  }
}
