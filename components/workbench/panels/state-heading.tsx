import type { ReactNode } from "react";

/** A table row's heading, with the usual → for the start and ∗ for acceptance. */
export function StateHeading({
  isStart,
  accepts,
  children,
}: {
  isStart: boolean;
  accepts: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <th scope="row" className="text-right!">
      {isStart && (
        <span role="img" aria-label="start">
          →{" "}
        </span>
      )}
      {accepts && (
        <span role="img" aria-label="accepting">
          ∗{" "}
        </span>
      )}
      {children}
    </th>
  );
}
