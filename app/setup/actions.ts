"use server";

import { z } from "zod";
import { signUpSchema } from "@/server/auth/fields";
import { completeSetup } from "@/server/auth/setup";
import { createSampleCourse } from "@/server/classroom/sample-course";
import { publicAction } from "@/server/entry/action";
import { runtime } from "@/server/runtime";

export const setUp = publicAction(
  signUpSchema.extend({ withSampleCourse: z.boolean() }),
  async ({ token, account, withSampleCourse }) => {
    const administrator = await completeSetup(token, account);
    // The link is spent by now, so nothing may keep the administrator from going on to sign in.
    if (withSampleCourse)
      await createSampleCourse(administrator).catch((err: unknown) => runtime().log.error({ err }, "no sample course"));
    return "/";
  },
);
