import { cookies } from "next/headers";
import { cache } from "react";
import type { Viewer } from "../classroom/access";
import { userFromCookies } from "./token";

/** Who is asking, looked up once however many layouts and pages of one request want to know. */
export const currentUser = cache(async (): Promise<Viewer | null> => userFromCookies((await cookies()).toString()));
