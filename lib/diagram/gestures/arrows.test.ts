import { expect, test } from "vitest";
import { joinLabel } from "../../formats/labels.ts";
import { readTypedLabel } from "./arrows.ts";

test.each([
  ["a b", ["a", "b"]],
  [" a,  b a ε", ["a", "b", ""]],
  ["ab", ["ab"]],
  ['"a b", c', ["a b", "c"]],
  ["  ", []],
])("the typed label “%s” reads %j", (text, reads) => {
  expect(readTypedLabel(text, ["a", "b"])).toEqual(reads);
});

test("a space that is a symbol parts nothing", () => {
  expect(readTypedLabel("a b", ["a", "b", " "])).toEqual(["a b"]);
});

test("a label that is opened and left alone reads as before", () => {
  const reads = ["", " ", "a b", ",", "ab"];
  expect(readTypedLabel(joinLabel(reads), ["a", "b"])).toEqual(reads);
});
