import type { Notation } from "../notation.ts";
import { childrenOf, type Regex } from "../regex/regex.ts";
import type { Branch } from "../steps/run.ts";
import type { TreeNode } from "./lesson.ts";

export const MOST_TREE_NODES = 400;

/** Each level is a row, and an ε-branch stands to the right of its parent. Level `n` is reached on slide `n + 1`. */
export function computationTree(tree: readonly Branch[], nameOf: (id: string) => string): TreeNode[] {
  const children = tree.map((): number[] => []);
  for (const [index, { parent }] of tree.entries()) if (parent !== null) children[parent].push(index);
  const columns: number[] = [];
  let free = 0;
  const settle = (index: number): void => {
    const below = children[index].filter((child) => tree[child].level > tree[index].level);
    below.forEach(settle);
    columns[index] = below.length > 0 ? (columns[below[0]] + columns[below[below.length - 1]]) / 2 : free++;
    children[index].filter((child) => !below.includes(child)).forEach(settle);
  };
  settle(0);
  return tree.map(({ state, level, parent, fate }, index) => ({
    x: columns[index],
    y: level,
    label: nameOf(state),
    parent,
    from: level + 1,
    ending: fate === "continues" ? undefined : fate,
  }));
}

/** Node `n` is reached on slide `n + 1`. */
export function parseTree({ nodes }: Regex, { epsilon, union }: Notation): TreeNode[] {
  const signs = { empty: "∅", epsilon, union, concat: "∘", star: "∗", plus: "⁺", optional: "?" };
  const parents: (number | undefined)[] = [];
  const columns: number[] = [];
  let free = 0;
  for (const [index, node] of nodes.entries()) {
    const children = childrenOf(node);
    for (const child of children) parents[child] = index;
    columns.push(
      children.length > 0 ? children.reduce((sum, child) => sum + columns[child], 0) / children.length : free++,
    );
  }
  const depthOf = (index: number): number => {
    const parent = parents[index];
    return parent === undefined ? 0 : 1 + depthOf(parent);
  };
  return nodes.map((node, index) => ({
    x: columns[index],
    y: depthOf(index),
    label: node.kind === "symbol" ? node.symbol : signs[node.kind],
    parent: parents[index] ?? null,
    from: index + 1,
  }));
}
