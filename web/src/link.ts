// A project in a link: its JSON, deflated, in base64url after the "#", which no server is sent.
import { isProject, MOST_SOURCE_BYTES, type Project } from "./project";

const MARK = "#program=";

export const holdsProject = (hash: string) => hash.startsWith(MARK);

export async function hashOf(project: Project): Promise<string> {
  const stream = new Blob([JSON.stringify(project)])
    .stream()
    .pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return MARK + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** A short link can inflate to gigabytes, so the reading stops at a limit. */
async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  const reader = new Blob([bytes])
    .stream()
    .pipeThrough(new DecompressionStream("deflate"))
    .pipeThrough(new TextDecoderStream())
    .getReader();
  let text = "";
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    text += part.value;
    if (text.length > 2 * MOST_SOURCE_BYTES) {
      await reader.cancel();
      throw new RangeError("the link holds too much");
    }
  }
  return text;
}

/** Nothing if the link is damaged. */
export async function projectIn(hash: string): Promise<Project | undefined> {
  try {
    const base64 = hash.slice(MARK.length).replaceAll("-", "+").replaceAll("_", "/");
    const value: unknown = JSON.parse(
      await inflate(Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))),
    );
    return isProject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
