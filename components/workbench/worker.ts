import type { Notation } from "@/lib/notation.ts";
import type { Job } from "@/lib/workbench/job.ts";
import { teach } from "@/lib/workbench/teach.ts";

addEventListener("message", ({ data }: MessageEvent<{ job: Job; notation: Notation }>) => {
  postMessage(teach(data.job, data.notation));
});
