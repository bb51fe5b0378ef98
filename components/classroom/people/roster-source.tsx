"use client";

import { FileUp } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { toast } from "sonner";
import { Button } from "@/components/ui/button";
import { SelectField, TextArea } from "@/components/ui/field";
import { Notice } from "@/components/ui/status";
import { LIMITS } from "@/lib/limits.ts";
import { NOT_TEXT } from "@/lib/roster/read-roster.ts";
import { decodeText } from "@/lib/text/decode.ts";

const CODE_PAGES = {
  "windows-1252": "Western European",
  macintosh: "Western European (Mac)",
  "windows-1250": "Central European",
  "windows-1257": "Baltic",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  gbk: "Chinese, simplified",
  big5: "Chinese, traditional",
  shift_jis: "Japanese",
  "euc-kr": "Korean",
};

const EXAMPLE = "Sample Student 1, student1@example.edu\nSample Student 2, student2@example.edu";

/** A file is opened into the same box as pasted text, where a wrong row can be put right before it is imported. */
export function RosterSource({ text, onChange }: { text: string; onChange: (text: string) => void }): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const [doubt, setDoubt] = useState<{ bytes: Uint8Array; warnings: string[] } | null>(null);

  async function open(file: File | undefined): Promise<void> {
    if (!file) return;
    if (file.size > LIMITS.uploadBytes)
      return void toast.error(`A roster can be ${LIMITS.uploadBytes / 2 ** 20} MB at most.`);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const decoded = decodeText(bytes);
    if (decoded.text.includes("\0")) return void toast.error(NOT_TEXT);
    setDoubt(decoded.warnings.length > 0 ? { bytes, warnings: decoded.warnings } : null);
    onChange(decoded.text);
  }

  return (
    <>
      <input
        ref={picker}
        type="file"
        hidden
        accept=".csv,.tsv,.txt,.xls,text/*"
        onChange={(event) => {
          open(event.target.files?.[0]);
          event.target.value = "";
        }}
      />
      <Button icon={FileUp} className="self-start" onClick={() => picker.current?.click()}>
        Choose a file
      </Button>
      <TextArea
        label="Or paste or drop the students here"
        rows={10}
        wrap="off"
        spellCheck={false}
        placeholder={EXAMPLE}
        controlClassName="font-mono"
        value={text}
        required
        onChange={(event) => onChange(event.target.value)}
        onDrop={(event) => {
          if (event.dataTransfer.files.length > 0) event.preventDefault();
          open(event.dataTransfer.files[0]);
        }}
      />
      {doubt && (
        <Notice tone="warning">
          {doubt.warnings.join(" ")}
          <SelectField
            label="If the names look wrong, try"
            className="mt-2 max-w-xs"
            onChange={(event) => onChange(decodeText(doubt.bytes, event.target.value).text)}
          >
            {Object.entries(CODE_PAGES).map(([codePage, label]) => (
              <option key={codePage} value={codePage}>
                {label}
              </option>
            ))}
          </SelectField>
        </Notice>
      )}
    </>
  );
}
