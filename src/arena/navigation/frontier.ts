/** A binary heap of numbered nodes, least key first. It keeps its memory when it is cleared. */
export class Frontier {
  private readonly nodes: number[] = [];
  private readonly keys: number[] = [];
  private size = 0;

  clear(): void {
    this.size = 0;
  }

  push(node: number, key: number): void {
    let hole = this.size++;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      if (this.keyAt(parent) <= key) break;
      this.put(hole, this.nodeAt(parent), this.keyAt(parent));
      hole = parent;
    }
    this.put(hole, node, key);
  }

  /** Gives -1 when it is empty. */
  pop(): number {
    if (this.size === 0) return -1;
    const best = this.nodeAt(0);
    const last = --this.size;
    const key = this.keyAt(last);
    let hole = 0;
    for (let child = 1; child < last; child = 2 * hole + 1) {
      if (child + 1 < last && this.keyAt(child + 1) < this.keyAt(child)) child++;
      if (key <= this.keyAt(child)) break;
      this.put(hole, this.nodeAt(child), this.keyAt(child));
      hole = child;
    }
    this.put(hole, this.nodeAt(last), key);
    return best;
  }

  private nodeAt(slot: number): number {
    return this.nodes[slot] ?? -1;
  }

  private keyAt(slot: number): number {
    return this.keys[slot] ?? Infinity;
  }

  private put(slot: number, node: number, key: number): void {
    this.nodes[slot] = node;
    this.keys[slot] = key;
  }
}
