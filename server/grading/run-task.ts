import { runtime } from "../runtime";
import type { TaskInput, TaskName, TaskOutput } from "./tasks";

export function runTask<Name extends TaskName>(task: Name, input: TaskInput<Name>): Promise<TaskOutput<Name>> {
  return runtime().grader.run(task, input) as Promise<TaskOutput<Name>>;
}
