import { TASKS, type TaskName } from "./tasks";

export default function work({ task, input }: { task: TaskName; input: never }): unknown {
  return TASKS[task](input);
}
