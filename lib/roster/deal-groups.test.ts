import { expect, test } from "vitest";
import { dealGroups } from "./deal-groups.ts";

test.each([
  [0, 3, []],
  [1, 3, [1]],
  [7, 3, [3, 2, 2]],
  [9, 4, [3, 3, 3]],
  [5, 2, [3, 2]],
])("%i people in groups of %i", (count, size, sizes) => {
  const people = Array.from({ length: count }, (_, at) => at);
  const groups = dealGroups(people, size);
  expect(groups.map((group) => group.length)).toEqual(sizes);
  expect(groups.flat().sort()).toEqual(people);
});
