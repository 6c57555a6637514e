// Keeps the page true under a browser's translator. Chrome's swaps text nodes for <font> elements,
// and Firefox's merges and reorders them, so Preact would go on writing to nodes that are not shown.
// When an element's content changes, it gets Preact's own nodes back, and is translated anew.

import { type VNode, options } from 'preact';

/** Preact's private fields, by the names that its builds and its own add-ons use. */
interface Rendered {
  type: VNode['type'] | null;
  /** Of a text node, its text. */
  props: unknown;
  /** Children, parent and DOM node. */
  __k: (Rendered | null)[] | null;
  __: Rendered | null;
  __e: Node;
}

/** A child node, with its text or, for an element, its own parts. */
interface Part {
  node: Node;
  content: unknown;
}

/** A list is replaced only on a change, so a parent sees a change at any depth by one comparison. */
const lastParts = new WeakMap<Node, Part[]>();

function partsOf(vnode: Rendered, parts: Part[] = []): Part[] {
  for (const child of vnode.__k ?? []) {
    if (!child) continue;
    if (typeof child.type === 'function') partsOf(child, parts);
    else
      parts.push({ node: child.__e, content: child.type ? lastParts.get(child.__e) : child.props });
  }
  return parts;
}

/** It moves no node that is in its place, since that would lose the focus. */
function restore(element: Node, parts: readonly Part[]): void {
  const own = new Set(parts.map(({ node }) => node));
  for (const node of [...element.childNodes]) if (!own.has(node)) node.remove();
  let next = element.firstChild;
  for (const { node, content } of parts) {
    if (node instanceof Text && node.data !== String(content)) node.data = String(content);
    if (node === next) next = next.nextSibling;
    else element.insertBefore(node, next);
  }
}

function keepTrue(vnode: Rendered): void {
  if (typeof vnode.type !== 'string') return;
  const [before, parts] = [lastParts.get(vnode.__e), partsOf(vnode)];
  const isSame = ({ node, content }: Part, index: number) =>
    node === before?.[index]?.node && content === before[index].content;
  if (before?.length === parts.length && parts.every(isSame)) return;
  lastParts.set(vnode.__e, parts);
  if (before) restore(vnode.__e, parts);
}

const hooks = options as {
  diffed?: (vnode: Rendered) => void;
  /** After a render, with the component at which it began. */
  __c?: (root: Rendered, queue: unknown) => void;
};
const { diffed, __c: committed } = hooks;

hooks.diffed = (vnode) => {
  keepTrue(vnode);
  diffed?.(vnode);
};
// A component that renders by itself changes the content of the elements around it.
hooks.__c = (root, queue) => {
  for (let around = root.__; around; around = around.__) keepTrue(around);
  committed?.(root, queue);
};
