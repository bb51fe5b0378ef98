"use client";

import type { ReactNode } from "react";
import { Checkbox } from "@/components/ui/field";
import { useNotation } from "@/components/ui/notation";
import { RECIPE_LIMITS, type Recipe } from "@/lib/exercises/generator.ts";
import { NumberSelect, SymbolsField } from "./small-fields";

interface RecipeFieldsProps {
  recipe: Recipe;
  /** The order is for a DFA to minimize, and not for an NFA. */
  forDfa: boolean;
  onChange: (recipe: Recipe) => void;
}

export function RecipeFields({ recipe, forDfa, onChange }: RecipeFieldsProps): ReactNode {
  const { epsilon } = useNotation();
  const { leastStates, states, dfaStates, symbols } = RECIPE_LIMITS;
  return (
    <div className="flex flex-wrap items-start gap-3">
      <NumberSelect
        label="States"
        className="w-24"
        least={leastStates}
        most={states}
        value={recipe.states}
        onChange={(value) => onChange({ ...recipe, states: value })}
      />
      <NumberSelect
        label={forDfa ? "States once minimal" : "States of its DFA"}
        className="w-36"
        least={leastStates}
        most={forDfa ? states - 1 : dfaStates}
        value={recipe.dfaStates}
        onChange={(value) => onChange({ ...recipe, dfaStates: value })}
      />
      <SymbolsField
        label="Symbols"
        className="w-32"
        most={symbols}
        value={recipe.alphabet}
        onChange={(alphabet) => onChange({ ...recipe, alphabet })}
      />
      {!forDfa && (
        <Checkbox
          label={`With ${epsilon}-arrows`}
          className="sm:mt-8"
          checked={recipe.epsilon}
          onChange={({ target }) => onChange({ ...recipe, epsilon: target.checked })}
        />
      )}
    </div>
  );
}
