"use client";

import { clsx } from "clsx";
import { type ReactNode, useId } from "react";
import { useNotation } from "@/components/ui/notation";
import { ANSWER_FIELD, pairField, statesByName } from "@/lib/exercises/fields.ts";
import type { AnswerForm, Question } from "@/lib/exercises/types.ts";
import { inNotation } from "../wording";
import { SetCell, SetHint, type Sheet, TickCell } from "./cells";
import { SubsetTableForm } from "./subset-table-form";

function SetsForm({ sheet, questions }: { sheet: Sheet; questions: readonly Question[] }): ReactNode {
  const notation = useNotation();
  return (
    <>
      <div className="grid max-w-xl grid-cols-[minmax(0,auto)_minmax(6rem,1fr)] items-center gap-x-3 gap-y-2">
        {questions.map(({ key, label }) => (
          <div key={key} className="contents">
            <span className="wrap-anywhere text-right font-diagram text-base">{inNotation(label, notation)} =</span>
            <SetCell sheet={sheet} name={key} label={inNotation(label, notation)} />
          </div>
        ))}
      </div>
      {sheet.onEdit && <SetHint given={sheet.given} />}
    </>
  );
}

function PairsForm({ sheet }: { sheet: Sheet }): ReactNode {
  const states = sheet.given.machines ? statesByName(sheet.given.machines[0].diagram) : [];
  return (
    <table
      aria-label="Distinguishability table"
      className="w-fit font-diagram [&_td]:p-0.5 [&_th]:px-1.5 [&_th]:font-normal"
    >
      <tbody>
        {states.slice(1).map((row, at) => (
          <tr key={row.id}>
            <th scope="row" className="text-right">
              {row.name}
            </th>
            {states.slice(0, at + 1).map((column) => (
              <td key={column.id} className={clsx(!sheet.onEdit && "border")}>
                <TickCell
                  sheet={sheet}
                  name={pairField(row, column)}
                  label={`${column.name} and ${row.name}`}
                  sign="cross"
                />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <td />
          {states.slice(0, -1).map(({ id, name }) => (
            <th key={id} scope="col">
              {name}
            </th>
          ))}
        </tr>
      </tfoot>
    </table>
  );
}

function ChoiceForm({ sheet, form }: { sheet: Sheet; form: Extract<AnswerForm, { type: "choice" }> }): ReactNode {
  const group = useId();
  const { field, onEdit } = sheet;
  const chosen = field(ANSWER_FIELD);
  if (!onEdit) return <p>{form.choices.find(({ value }) => value === chosen)?.label ?? "Nothing is chosen."}</p>;
  return (
    <fieldset className="flex max-w-md flex-col gap-2">
      <legend className="mb-2 font-medium text-sm">Your answer</legend>
      {form.choices.map(({ value, label }) => (
        <label
          key={value}
          className="flex cursor-pointer items-center gap-2.5 rounded-lg border p-3 text-sm hover:bg-subtle has-checked:border-accent has-checked:bg-accent-soft"
        >
          <input
            type="radio"
            name={group}
            checked={value === chosen}
            onChange={() => onEdit(ANSWER_FIELD, value)}
            className="size-4 shrink-0 accent-accent"
          />
          {label}
        </label>
      ))}
    </fieldset>
  );
}

/** Every answer that is made of cells or a choice. */
export function CellForm({ sheet }: { sheet: Sheet }): ReactNode {
  const { form } = sheet.given;
  if (form.type === "subset-table") return <SubsetTableForm sheet={sheet} />;
  if (form.type === "sets") return <SetsForm sheet={sheet} questions={form.questions} />;
  return form.type === "choice" ? <ChoiceForm sheet={sheet} form={form} /> : <PairsForm sheet={sheet} />;
}
