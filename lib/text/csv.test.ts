import { expect, test } from "vitest";
import { writeCsv } from "./csv.ts";

test.each([
  ["=1+1", `"'=1+1"`],
  [" @SUM(A1)", `"' @SUM(A1)"`],
  ["-1\n+2", `"'-1\n+2"`],
  ["a;=1+1", '"a;=1+1"'],
  ['One, "Sample"', '"One, ""Sample"""'],
  ["00123", "00123"],
  [-1.5, "-1.5"],
  [null, ""],
])("%j is written as %j", (cell, written) => {
  expect(writeCsv([["x", cell]])).toBe(`\ufeffx,${written}\r\n`);
});
