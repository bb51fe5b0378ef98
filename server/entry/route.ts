import type { z } from "zod";
import type { Viewer } from "../classroom/access";
import { Refusal } from "../refusal";
import { explainFailure, parseInput, parseParams } from "./input";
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

interface Body {
  /** When its last byte came, before any wait for the database. */
  readonly arrivedAt: Date;
  read<Schema extends z.ZodType>(schema: Schema): z.output<Schema>;
}

/** A route that takes JSON. */
export function routeWithBody<Params>(
  handle: (params: Params, user: Viewer, body: Body) => Promise<object>,
): Handler<Params> {
  return async (request, context) => {
    const text = await request.text().catch(() => "");
    const body: Body = { arrivedAt: new Date(), read: (schema) => parseInput(schema, parseJson(text)) };
    return route<Params>((params, user) => handle(params, user, body))(request, context);
  };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Refusal("invalid", "The request's body is not JSON.");
  }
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
