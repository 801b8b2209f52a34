// Files to and from the user's own computer.
import { html } from "./dom";
import { MOST_SOURCE_BYTES } from "./project";

export function download(name: string, contents: BlobPart): void {
  const url = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
  html("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

function decode(bytes: Uint8Array): string {
  const mark = (bytes[0] ?? 0) * 256 + (bytes[1] ?? 0);
  const encoding = mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** Throws a message for the user if the file is not text of a size that suits the editor. */
export async function readText(file: File): Promise<string> {
  if (file.size > MOST_SOURCE_BYTES)
    throw new Error(`${file.name} is over 1 MiB, which is too much for the playground.`);
  const text = decode(new Uint8Array(await file.arrayBuffer()));
  if (text.includes("\0")) throw new Error(`${file.name} is a binary file, not a source.`);
  return text.replace(/\r\n?/g, "\n");
}
