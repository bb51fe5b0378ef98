"use client";

import { type ReactNode, useState } from "react";
import { SelectField, TextField } from "@/components/ui/field";
import { sortAlphabet, symbolsOf } from "@/lib/automata/symbols.ts";
import { VERBATIM } from "../forms/cells";

interface FieldProps<Value> {
  label: string;
  value: Value;
  onChange: (value: Value) => void;
  hint?: string;
  className?: string;
}

/** A choice of whole numbers, so that no value is ever out of range. */
export function NumberSelect({
  least,
  most,
  onChange,
  ...rest
}: FieldProps<number> & { least: number; most: number }): ReactNode {
  return (
    <SelectField {...rest} onChange={({ target }) => onChange(Number(target.value))}>
      {Array.from({ length: most - least + 1 }, (_, at) => least + at).map((number) => (
        <option key={number}>{number}</option>
      ))}
    </SelectField>
  );
}

/** Each character is a symbol; commas and spaces only separate. */
export function SymbolsField({
  value,
  onChange,
  most,
  ...rest
}: FieldProps<readonly string[]> & { most: number }): ReactNode {
  const [text, setText] = useState(value.join(", "));
  const read = (typed: string): string[] => sortAlphabet(symbolsOf(typed.replace(/[\s,]/gu, "")));
  return (
    <TextField
      {...VERBATIM}
      {...rest}
      value={text}
      error={read(text).length > most ? `Only ${most} symbols are used.` : null}
      onChange={({ target }) => {
        setText(target.value);
        onChange(read(target.value).slice(0, most));
      }}
    />
  );
}
