import "katex/dist/katex.min.css";
import type { ReactNode } from "react";
import ReactMarkdown from "react-markdown";
import rehypeKatex from "rehype-katex";
import remarkGfm from "remark-gfm";
import remarkMath from "remark-math";

/** Markdown with `$maths$`. HTML in it stays text, script links are emptied, and an image becomes a link. */
export function Markdown({ text }: { text: string }): ReactNode {
  return (
    <div className="markdown wrap-anywhere text-sm leading-relaxed">
      <ReactMarkdown
        remarkPlugins={[remarkGfm, remarkMath]}
        rehypePlugins={[[rehypeKatex, { strict: "ignore", maxSize: 10 }]]}
        components={{
          h1: "h3",
          h2: "h3",
          img: ({ src, alt }) => <a href={typeof src === "string" ? src : undefined}>{alt || "Image"}</a>,
        }}
      >
        {text}
      </ReactMarkdown>
    </div>
  );
}
