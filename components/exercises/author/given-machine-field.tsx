"use client";

import { Dices, Sparkles } from "lucide-react";
import { type ReactNode, useState } from "react";
import { DiagramView } from "@/components/picture/diagram-view";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Checkbox } from "@/components/ui/field";
import { Notice } from "@/components/ui/status";
import type { Diagram } from "@/lib/diagram/types.ts";
import type { Recipe } from "@/lib/exercises/generator.ts";
import type { ExerciseKind } from "@/lib/exercises/index.ts";
import { freshSeed } from "@/lib/exercises/random.ts";
import { defaultRecipe, generateMachine, givesDfa, type VariableSpec, whyNoMachine } from "@/lib/exercises/variants.ts";
import { MachineField } from "./machine-field";
import { RecipeFields } from "./recipe-fields";

function GenerateButton({
  kind,
  onGenerate,
}: {
  kind: ExerciseKind;
  onGenerate: (machine: Diagram) => void;
}): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const [recipe, setRecipe] = useState(defaultRecipe(kind));
  const [failed, setFailed] = useState<Recipe>();

  function generate(): void {
    const machine = generateMachine(kind, recipe, freshSeed());
    if (machine) onGenerate(machine);
    else setFailed(recipe);
    setOpen(!machine);
  }

  return (
    <Dialog
      open={isOpen}
      onOpenChange={setOpen}
      title={givesDfa(kind) ? "Generate a DFA" : "Generate an NFA"}
      description="It replaces the drawing. Undo brings that back."
      trigger={
        <Button size="small" variant="ghost" icon={Sparkles}>
          Generate…
        </Button>
      }
    >
      <RecipeFields recipe={recipe} forDfa={givesDfa(kind)} onChange={setRecipe} />
      {failed === recipe && <Notice tone="danger">{whyNoMachine(kind, recipe)}</Notice>}
      <DialogActions>
        <Button variant="primary" onClick={generate}>
          Generate
        </Button>
      </DialogActions>
    </Dialog>
  );
}

interface GivenMachineFieldProps {
  spec: VariableSpec;
  label: string;
  onChange: (change: Partial<Pick<VariableSpec, "machine" | "variants">>) => void;
}

/** The machine that students are given: one drawn for everyone, or one generated for each. */
export function GivenMachineField({ spec, label, onChange }: GivenMachineFieldProps): ReactNode {
  const { kind, machine, variants } = spec;
  // While variants are on, the problem's machine is a sample of them. Turning them off brings the drawing back.
  const [drawing, setDrawing] = useState(machine);
  const order = (recipe: Recipe): void =>
    onChange({ variants: recipe, machine: generateMachine(kind, recipe, freshSeed()) ?? machine });

  function toggle(isOn: boolean): void {
    if (isOn) {
      setDrawing(machine);
      order(defaultRecipe(kind));
    } else onChange({ variants: null, machine: drawing });
  }

  return (
    <>
      <Checkbox
        label="Variants"
        hint="Each student or group gets a generated machine of their own, with a different language of the same difficulty."
        checked={variants !== null}
        onChange={({ target }) => toggle(target.checked)}
      />
      {variants ? (
        <>
          <RecipeFields recipe={variants} forDfa={givesDfa(kind)} onChange={order} />
          <div className="rounded-xl border bg-canvas p-3">
            <div className="flex items-center justify-between gap-2">
              <span className="font-medium text-[13px] text-muted">A sample</span>
              <Button size="small" icon={Dices} onClick={() => order(variants)}>
                Another sample
              </Button>
            </div>
            <DiagramView diagram={machine} label="Sample variant" className="h-64" />
          </div>
        </>
      ) : (
        <MachineField
          label={label}
          kind={givesDfa(kind) ? "dfa" : "nfa"}
          initial={machine}
          onChange={(changed) => onChange({ machine: changed })}
          tool={(replace) => <GenerateButton kind={kind} onGenerate={replace} />}
        />
      )}
    </>
  );
}
