"use client";

import type { ReactNode } from "react";
import { useNotation } from "@/components/ui/notation";
import type { TreeNode, TreePanel } from "@/lib/workbench/lesson.ts";
import { reveal } from "./paging";

const RADIUS = 16;
const ROW = 60;
const LETTER = 8.5;
const ENDINGS = {
  accepts: { words: "accepts", ink: "var(--color-success)" },
  rejects: { words: "rejects", ink: "var(--color-muted)" },
  "dead-end": { words: "dead end", ink: "var(--color-danger)" },
  merges: { words: "repeat", ink: "var(--color-muted)" },
};
const ACCENT = "var(--color-accent)";
/** Below this a tree scrolls, and does not shrink further. */
const SMALLEST_SCALE = 0.62;

export function Tree({ title, nodes, symbols, slide, lit }: TreePanel): ReactNode {
  const { epsilon } = useNotation();
  const halfWidth = Math.max(RADIUS, ...nodes.map(({ label }) => (label.length * LETTER) / 2 + 6));
  const column = 2 * halfWidth + (symbols ? 34 : 16);
  const gutter = symbols ? 30 : 0;
  const xOf = ({ x }: TreeNode): number => gutter + (x + 0.5) * column;
  const yOf = ({ y }: Pick<TreeNode, "y">): number => 28 + y * ROW;
  const width = gutter + (Math.max(...nodes.map(({ x }) => x)) + 1) * column;
  const height = yOf({ y: Math.max(symbols?.length ?? 0, ...nodes.map(({ y }) => y)) }) + 36;
  const shown = [...nodes.entries()].filter(([, { from }]) => !symbols || from <= slide);
  // How a branch ends is known only once the next symbol, or the end of the word, has been looked at.
  const endingOf = ({ ending, from }: TreeNode): (typeof ENDINGS)["accepts"] | null =>
    ending && (ending === "merges" || from < slide) ? ENDINGS[ending] : null;
  const spoken = shown.map(
    ([, node]) => `${node.label} at depth ${node.y}${endingOf(node) ? `, ${endingOf(node)?.words}` : ""}`,
  );

  return (
    <svg
      role="img"
      aria-label={`${title}: ${spoken.join("; ")}`}
      viewBox={`0 0 ${width} ${height}`}
      width={width * 1.15}
      style={{ minWidth: width * SMALLEST_SCALE, minHeight: height * SMALLEST_SCALE }}
      className="m-auto max-w-full font-diagram print:min-h-0! print:min-w-0!"
      textAnchor="middle"
    >
      {symbols?.map((symbol, y) => (
        <g key={y}>
          <path d={`M${gutter} ${yOf({ y: y + 0.6 })}H${width}`} stroke="var(--color-line)" />
          <text x={12} y={yOf({ y: y + 0.6 }) + 6} fontSize={19} fill={y === slide - 2 ? ACCENT : "var(--color-muted)"}>
            {symbol}
          </text>
        </g>
      ))}
      {shown.map(([index, node]) => {
        if (node.parent === null) return null;
        const parent = nodes[node.parent];
        const isLit = lit.includes(node.parent) && (!symbols || lit.includes(index));
        const look = {
          fill: "none",
          stroke: isLit ? ACCENT : "var(--color-line-strong)",
          strokeWidth: isLit ? 2.5 : 1.4,
        };
        const [from, to, y] = [xOf(parent), xOf(node), yOf(node)];
        if (parent.y !== node.y) return <path key={index} d={`M${from} ${yOf(parent)}L${to} ${y}`} {...look} />;
        const rise = to - from > 1.6 * column ? 44 : 0;
        return (
          <g key={index}>
            <path d={`M${from} ${y}Q${(from + to) / 2} ${y - rise} ${to} ${y}`} strokeDasharray="4 3" {...look} />
            <text x={(from + to) / 2} y={y - rise / 2 - 5} fontSize={15} fontStyle="italic" fill="var(--color-muted)">
              {epsilon}
            </text>
          </g>
        );
      })}
      {shown.map(([index, node]) => {
        const isLit = lit.includes(index);
        const isAhead = node.from > slide;
        const ending = endingOf(node);
        return (
          <g
            key={index}
            ref={index === lit.at(-1) ? reveal : undefined}
            transform={`translate(${xOf(node)} ${yOf(node)})`}
          >
            <rect
              x={-halfWidth}
              y={-RADIUS}
              width={2 * halfWidth}
              height={2 * RADIUS}
              rx={RADIUS}
              fill={isLit ? "var(--color-accent-soft)" : "var(--color-surface)"}
              stroke={ending?.ink ?? (isLit ? ACCENT : `var(--color-${isAhead ? "line-strong" : "ink"})`)}
              strokeWidth={isLit ? 2.5 : 1.4}
              strokeDasharray={isAhead ? "3 3" : undefined}
            />
            <text y={6} fontSize={18} fill="var(--color-ink)">
              {node.label}
            </text>
            {ending && (
              <text y={RADIUS + 14} fontSize={12} fill={ending.ink} className="font-sans">
                {ending.words}
              </text>
            )}
          </g>
        );
      })}
    </svg>
  );
}
