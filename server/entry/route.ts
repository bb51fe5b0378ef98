import type { Viewer } from "../classroom/access";
import { explainFailure, parseParams } from "./input";
import { requireUser } from "./viewer";

type Handler<Params> = (request: Request, context: { params: Promise<Params> }) => Promise<Response>;

const PRIVATE = { "cache-control": "private, no-store" };

/** A route for people who are signed in. Whatever the handler gives, other than a Response, is sent as JSON. */
export function route<Params>(
  handle: (params: Params, user: Viewer, request: Request) => Promise<object>,
): Handler<Params> {
  return async (request, { params }) => {
    try {
      const result = await handle(parseParams(await params), await requireUser(), request);
      return result instanceof Response ? result : Response.json(result, { headers: PRIVATE });
    } catch (error) {
      const { status, message } = explainFailure(error);
      return Response.json({ error: message }, { status, headers: PRIVATE });
    }
  };
}

/** A download. The name may be users' text, so it is reduced to what is safe in a header and on any disk. */
export function attachment(fileName: string, contentType: string, content: BodyInit): Response {
  const safeName = fileName.replace(/[^\p{L}\p{N}._-]+/gu, "-");
  const asciiName = safeName.replace(/[^\w.-]/gu, "_");
  return new Response(content, {
    headers: {
      ...PRIVATE,
      "content-type": contentType,
      "content-disposition": `attachment; filename="${asciiName}"; filename*=UTF-8''${encodeURIComponent(safeName)}`,
    },
  });
}
