"use client";

import { LayoutGrid, Link2, Presentation, Printer, Type } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { SelectField } from "@/components/ui/field";
import { IconButton } from "@/components/ui/icon-button";
import { Popover } from "@/components/ui/menu";
import { useNotation } from "@/components/ui/notation";
import { NOTATION_CHOICES, type Notation, readNotation } from "@/lib/notation.ts";

const NOTATION_LABELS = [
  ["epsilon", "Empty word"],
  ["union", "Union"],
  ["deadState", "Rejecting sink"],
] as const;

interface ToolbarProps {
  onGallery: () => void;
  onNotation: (notation: Notation) => void;
  onCopyLink: () => void;
  onPresent: () => void;
}

export function Toolbar({ onGallery, onNotation, onCopyLink, onPresent }: ToolbarProps): ReactNode {
  const notation = useNotation();
  return (
    <div className="flex flex-wrap items-center gap-1">
      <Button variant="ghost" icon={LayoutGrid} onClick={onGallery}>
        Gallery
      </Button>
      <Popover label="Notation" className="flex gap-3" trigger={<IconButton icon={Type} label="Notation" />}>
        {NOTATION_LABELS.map(([key, label]) => (
          <SelectField
            key={key}
            label={label}
            value={notation[key]}
            onChange={({ target }) => onNotation(readNotation({ ...notation, [key]: target.value }))}
          >
            {NOTATION_CHOICES[key].map((choice) => (
              <option key={choice}>{choice}</option>
            ))}
          </SelectField>
        ))}
      </Popover>
      <IconButton icon={Link2} label="Copy a link to this step" onClick={onCopyLink} />
      <IconButton icon={Printer} label="Print the worked solution" onClick={() => print()} />
      <Button icon={Presentation} onClick={onPresent}>
        Present
      </Button>
    </div>
  );
}
