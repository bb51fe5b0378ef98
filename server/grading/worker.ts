import { getPriority, setPriority } from "node:os";
import { TASKS, type TaskName } from "./tasks";

// A long grade should give way to saving edits. Only Linux keeps a priority for each thread.
if (process.platform === "linux") setPriority(Math.min(19, getPriority() + 5));

export default function work({ task, input }: { task: TaskName; input: never }): unknown {
  return TASKS[task](input);
}
