/** Putting an NFA's arrows in order: by source, then symbol, then target, and none twice. */
import { accumulate, ints } from "./ints.ts";

export type ArrowTable = Record<"firstArrow" | "arrowSymbol" | "arrowTarget", Int32Array>;

const MOST_FOR_INSERTION = 32;

/** `arrows` has three numbers an arrow: source, symbol, target. */
export function createArrowTable(arrows: ArrayLike<number>, size: number): ArrowTable {
  const firstArrow = ints(size + 1);
  const arrowSymbol = ints(arrows.length / 3);
  const arrowTarget = ints(arrows.length / 3);
  for (let at = 0; at < arrows.length; at += 3) firstArrow[arrows[at]]++;
  accumulate(firstArrow);
  for (let at = arrows.length - 3; at >= 0; at -= 3) {
    const arrow = --firstArrow[arrows[at]];
    arrowSymbol[arrow] = arrows[at + 1];
    arrowTarget[arrow] = arrows[at + 2];
  }

  const table = { firstArrow, arrowSymbol, arrowTarget };
  let kept = 0;
  for (let state = 0; state < size; state++) {
    const begin = firstArrow[state];
    const end = firstArrow[state + 1];
    if (end - begin > MOST_FOR_INSERTION) sortMany(table, begin, end, size);
    else sortFew(table, begin, end);
    firstArrow[state] = kept;
    for (let arrow = begin; arrow < end; arrow++) {
      if (arrow > begin && arrowSymbol[arrow] === arrowSymbol[kept - 1] && arrowTarget[arrow] === arrowTarget[kept - 1])
        continue;
      arrowSymbol[kept] = arrowSymbol[arrow];
      arrowTarget[kept++] = arrowTarget[arrow];
    }
  }
  firstArrow[size] = kept;
  return table;
}

function sortFew({ arrowSymbol, arrowTarget }: ArrowTable, begin: number, end: number): void {
  for (let arrow = begin + 1; arrow < end; arrow++) {
    const symbol = arrowSymbol[arrow];
    const target = arrowTarget[arrow];
    let place = arrow;
    for (; place > begin && (arrowSymbol[place - 1] - symbol || arrowTarget[place - 1] - target) > 0; place--) {
      arrowSymbol[place] = arrowSymbol[place - 1];
      arrowTarget[place] = arrowTarget[place - 1];
    }
    arrowSymbol[place] = symbol;
    arrowTarget[place] = target;
  }
}

function sortMany({ arrowSymbol, arrowTarget }: ArrowTable, begin: number, end: number, size: number): void {
  const keys = new Float64Array(end - begin);
  for (let arrow = begin; arrow < end; arrow++) keys[arrow - begin] = arrowSymbol[arrow] * size + arrowTarget[arrow];
  keys.sort();
  for (let arrow = begin; arrow < end; arrow++) {
    arrowSymbol[arrow] = Math.floor(keys[arrow - begin] / size);
    arrowTarget[arrow] = keys[arrow - begin] - arrowSymbol[arrow] * size;
  }
}
