import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { causeOf, isSystemError } from "../../host/file-error.ts";
import { UsageError } from "../status.ts";

/** The contents of each file, by its name. A request's path is never used to open one. */
export type Site = ReadonlyMap<string, Buffer>;

const LOOPBACK = "127.0.0.1";

/** Another site's name can be made to lead here. Any port will do, since one may be forwarded. */
const OWN_HOST = /^(?:127\.0\.0\.1|localhost)(?::\d+)?$/i;

const MEDIA_TYPES: Readonly<Record<string, string | undefined>> = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
};

const HEADERS = {
  Allow: "GET, HEAD",
  "Cache-Control": "no-cache",
  // The rest of the policy is in the page, which keeps it when it is served by something else.
  "Content-Security-Policy": "frame-ancestors 'none'",
  "Cross-Origin-Resource-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
};

/** Serves the site to this machine alone, and gives its address. */
export async function serve(site: Site, port: number): Promise<string> {
  const server = createServer((request, response) => {
    const { status, body, type = "text/plain" } = answerTo(request, site);
    response.writeHead(status, { ...HEADERS, "Content-Type": `${type}; charset=utf-8` }).end(body);
  });
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    if (!isSystemError(error)) throw error;
    const cause = error.code === "EADDRINUSE" ? "it is in use" : causeOf(error);
    throw new UsageError(`cannot listen on port ${port}: ${cause}; choose another with --port`);
  }
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}

function answerTo(
  { headers, method, url = "/" }: IncomingMessage,
  site: Site,
): { status: number; body: Buffer | string; type?: string } {
  if (!OWN_HOST.test(headers.host ?? "")) return { status: 403, body: "Unknown host\n" };
  if (method !== "GET" && method !== "HEAD") return { status: 405, body: "Method not allowed\n" };
  const name = url.split("?")[0].slice(1) || "index.html";
  const body = site.get(name);
  if (body === undefined) return { status: 404, body: "Not found\n" };
  return { status: 200, body, type: MEDIA_TYPES[extname(name)] };
}
