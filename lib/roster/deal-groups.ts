/**
 * Deals people, in the order given, into as few groups of at most `size` as possible, whose sizes differ by one at most.
 * Nobody is left alone: an odd number in pairs gives one group of three.
 */
export function dealGroups<Person>(people: readonly Person[], size: number): Person[][] {
  const count = Math.min(Math.ceil(people.length / size), Math.max(1, Math.floor(people.length / 2)));
  const groups = Array.from({ length: count }, (): Person[] => []);
  for (const [at, person] of people.entries()) groups[at % count].push(person);
  return groups;
}
