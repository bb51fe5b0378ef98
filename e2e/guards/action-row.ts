import type { Actor } from "./cast";
import { callAction } from "./client";
import type { Expectations, Row } from "./row";
import type { Scene } from "./scene";

export type Input = (scene: Scene) => object | undefined;

export function action(name: string, allowed: readonly Actor[], input: Input, more: Expectations = {}): Row {
  return {
    entry: `action ${name}`,
    allowed,
    writes: true,
    call: (caller, scene) => callAction(caller, name, input(scene)),
    ...more,
  };
}

export function inCourse(fields: object = {}): Input {
  return ({ courseId }) => ({ courseId, ...fields });
}
