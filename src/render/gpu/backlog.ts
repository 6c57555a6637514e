/** Work that the first frames can do without, such as the simpler forms of models. */
export class Backlog {
  private readonly jobs: (() => void)[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isFinished = false;

  get isEmpty(): boolean {
    return this.jobs.length === 0;
  }

  add(job: () => void): void {
    if (this.isFinished) job();
    else this.jobs.push(job);
  }

  /** Gives the result of `work`, which is done when first asked for, or else in its turn. */
  prepare<Result>(work: () => Result): () => Result {
    let done: { result: Result } | undefined;
    const resultOf = () => (done ??= { result: work() }).result;
    this.add(resultOf);
    return resultOf;
  }

  /** Does every job now, and later ones as they come. */
  finish(): void {
    this.isFinished = true;
    while (!this.isEmpty) this.jobs.shift()?.();
  }

  /** One job a task, so that keys and frames get their turns. */
  workOff(): void {
    if (this.timer !== undefined || this.isEmpty) return;
    this.timer = setTimeout(() => {
      this.timer = undefined;
      this.jobs.shift()?.();
      this.workOff();
    });
  }

  drop(): void {
    this.jobs.length = 0;
  }
}
