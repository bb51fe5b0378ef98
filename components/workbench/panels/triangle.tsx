import { clsx } from "clsx";
import type { ReactNode } from "react";
import type { TrianglePanel } from "@/lib/workbench/lesson.ts";
import { reveal } from "./paging";
import { Typeset } from "./typeset";

export function Triangle({ names, marks, count, isSettled, via }: TrianglePanel): ReactNode {
  if (names.length < 2) return <p className="m-auto text-muted text-sm">One state makes no pair.</p>;
  const places = new Map(marks.map(({ row, column }, index) => [row * names.length + column, index]));
  return (
    <div className="my-auto space-y-2">
      <table className="mx-auto border-collapse font-diagram text-lg [&_th]:px-2 [&_th]:font-normal">
        <tbody>
          {names.slice(1).map((name, above) => (
            <tr key={above}>
              <th scope="row" className="text-right">
                <Typeset name={name} />
              </th>
              {names.slice(0, above + 1).map((_, column) => {
                const index = places.get((above + 1) * names.length + column);
                const mark = index === undefined ? null : marks[index];
                const isNewest = !isSettled && index === count - 1;
                return (
                  <td
                    key={column}
                    ref={isNewest ? reveal : undefined}
                    className={clsx(
                      "-outline-offset-2 relative h-10 min-w-14 border border-line-strong px-3 text-center",
                      isNewest && "bg-accent-soft outline-2 outline-accent",
                      via?.[0] === above + 1 &&
                        via[1] === column &&
                        "bg-warning-soft outline-dashed outline-2 outline-warning",
                      isSettled && !mark && "bg-success-soft text-success",
                    )}
                  >
                    {mark ? (
                      <span className={clsx((index ?? 0) >= count && "invisible")}>
                        {mark.word}
                        <span className="absolute top-0 right-1 font-sans text-[10px] text-muted">
                          <span className="sr-only">round </span>
                          {mark.round}
                        </span>
                      </span>
                    ) : (
                      isSettled && "≡"
                    )}
                  </td>
                );
              })}
            </tr>
          ))}
          <tr>
            <td />
            {names.slice(0, -1).map((name, column) => (
              <th key={column} scope="col" className="pt-1">
                <Typeset name={name} />
              </th>
            ))}
          </tr>
        </tbody>
      </table>
      <p className="w-0 min-w-full text-center text-muted text-xs">
        A mark is a word that tells the pair apart, with its round in the corner. ≡ is a pair that no word does.
      </p>
    </div>
  );
}
