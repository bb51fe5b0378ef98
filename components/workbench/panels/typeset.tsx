import { memo, type ReactNode } from "react";
import { stateShape } from "@/lib/diagram/geometry/index.ts";

const LONGEST_UNBROKEN = 18;

/** A state's name or a set of them, with the italics and subscripts that it has in a picture. A long set may wrap. */
export const Typeset = memo(function Typeset({ name }: { name: string }): ReactNode {
  return name.split(/(?<=,)/).map((part, index) => (
    <span key={index}>
      {stateShape({ id: "", name: part, x: 0, y: 0 })
        .text.lines.flatMap(({ spans }) => spans)
        .map(({ text, style }, at) => {
          if (style === "subscript") return <sub key={at}>{text}</sub>;
          return style === "italic" ? <i key={at}>{text}</i> : text;
        })}
      {name.length > LONGEST_UNBROKEN && <wbr />}
    </span>
  ));
});
