"use client";

import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { download } from "@/components/ui/download";
import { IconButton } from "@/components/ui/icon-button";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import { useNotation } from "@/components/ui/notation";
import type { Diagram } from "@/lib/diagram/types.ts";
import { FormatError } from "@/lib/formats/types.ts";
import { WRITABLE_FORMATS, type WritableFormat } from "@/lib/formats/write.ts";
import { pngOf } from "./png";
import { announce, announceFailure } from "./warnings";

// An expression or a grammar is worked out, not written down, and could be the very answer that an exercise asks for.
const OFFERED = WRITABLE_FORMATS.filter(({ id }) => id !== "regex" && id !== "grammar");
const PICTURES = OFFERED.filter(({ id }) => id === "svg" || id === "tikz");
const SVG = PICTURES.find(({ id }) => id === "svg");

interface ExportMenuProps {
  /** Or a function that gives it, so that the menu need not render again with every edit. */
  diagram: Diagram | (() => Diagram);
  /** Of the file, without its extension. */
  name: string;
}

export function ExportMenu({ diagram, name }: ExportMenuProps): ReactNode {
  const notation = useNotation();

  async function save({ writer }: WritableFormat, asPng = false): Promise<void> {
    const fileName = `${name.replace(/[\p{C}\\/:*?"<>|]+/gu, " ").trim() || "automaton"}.${asPng ? "png" : writer.extension}`;
    try {
      const { text, warnings } = await writer.write(typeof diagram === "function" ? diagram() : diagram, { notation });
      // Excel takes CSV for UTF-8 only if it starts with a byte-order mark.
      const parts = writer.extension === "csv" ? ["\ufeff", text] : [text];
      download(fileName, asPng ? await pngOf(text) : new Blob(parts, { type: writer.mediaType }));
      if (warnings.length > 0) announce(`Exported ${fileName}`, warnings);
    } catch (error) {
      const cause = error instanceof FormatError ? error.message : "Check your connection and try again.";
      announceFailure(`${fileName} was not exported`, cause);
    }
  }

  const itemFor = (format: WritableFormat): ReactNode => (
    <MenuItem key={format.id} shortcut={`.${format.writer.extension}`} onSelect={() => save(format)}>
      {format.title}
    </MenuItem>
  );

  return (
    <Menu trigger={<IconButton icon={Download} label="Export" />}>
      {OFFERED.filter((format) => !PICTURES.includes(format)).map(itemFor)}
      <MenuSeparator />
      {PICTURES.map(itemFor)}
      {SVG && (
        <MenuItem shortcut=".png" onSelect={() => save(SVG, true)}>
          PNG picture
        </MenuItem>
      )}
    </Menu>
  );
}
