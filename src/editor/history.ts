const MAX_UNDO_STEPS = 200;

/** Undo and redo over values that are never changed in place. */
export class History<T> {
  private readonly past: T[] = [];
  private future: T[] = [];
  private lastGesture: unknown;

  constructor(public present: T) {}

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Changes in a row that name the same gesture, such as a slider's, are undone as one. */
  commit(next: T, gesture?: unknown): void {
    if (next === this.present) return;
    if (gesture === undefined || gesture !== this.lastGesture) this.past.push(this.present);
    if (this.past.length > MAX_UNDO_STEPS) this.past.shift();
    this.lastGesture = gesture;
    this.present = next;
    this.future = [];
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  private travel(from: T[], to: T[]): void {
    const next = from.pop();
    if (next === undefined) return;
    to.push(this.present);
    this.present = next;
    this.lastGesture = undefined;
  }
}
