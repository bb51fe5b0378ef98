import { headers } from "next/headers";
import { clientAddress, requestOrigin } from "../http/origin";

export async function askerAddress(): Promise<string> {
  return clientAddress(await headers());
}

/** The start of any link that is handed to someone else. */
export async function siteOrigin(): Promise<string> {
  return requestOrigin(await headers());
}

/** Of a page that strangers may open. */
export interface PublicPageProps<Params = object> {
  params: Promise<Params>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}
