import type { NextRequest } from "next/server";
import NextAuth from "next-auth";
import { authOptions } from "@/server/auth/options";
import { currentUser } from "@/server/auth/session";
import { requestOrigin } from "@/server/http/origin";

async function handle(request: NextRequest, context: { params: Promise<{ nextauth: string[] }> }): Promise<Response> {
  const [step] = (await context.params).nextauth;
  // This one would let any browser write to the server's log.
  if (step === "_log") return new Response(null, { status: 404 });
  // Checked here, because next-auth clears the cookie when a callback fails, as one would in a database outage.
  if (step === "session" && !(await currentUser())) return Response.json({});
  return NextAuth(request, context, authOptions(requestOrigin(request.headers)));
}

export { handle as GET, handle as POST };
