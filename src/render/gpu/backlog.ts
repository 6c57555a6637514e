/** Work that the first frames can do without, such as the simpler forms of models. */
export class Backlog {
  private readonly jobs: { work: () => void; changesPicture: boolean }[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isFinished = false;

  get isEmpty(): boolean {
    return this.jobs.length === 0;
  }

  add(work: () => void): void {
    if (this.isFinished) work();
    else this.jobs.push({ work, changesPicture: true });
  }

  /** For work that a frame does itself if it has to. Doing it ahead only spares that frame. */
  doAhead(work: () => void): void {
    if (!this.isFinished) this.jobs.push({ work, changesPicture: false });
  }

  /** Gives the result of `work`, which is done when first asked for, or else in its turn. */
  prepare<Result>(work: () => Result): () => Result {
    let done: { result: Result } | undefined;
    const resultOf = () => (done ??= { result: work() }).result;
    this.doAhead(resultOf);
    return resultOf;
  }

  /** Does every job that changes the picture now, and later ones as they come. */
  finish(): void {
    this.isFinished = true;
    for (const { work, changesPicture } of this.jobs.splice(0)) if (changesPicture) work();
  }

  /** One job a task, so that keys and frames get their turns. */
  workOff(): void {
    if (this.timer !== undefined || this.isEmpty) return;
    this.timer = setTimeout(() => {
      this.timer = undefined;
      this.jobs.shift()?.work();
      this.workOff();
    });
  }

  drop(): void {
    this.jobs.length = 0;
  }
}
