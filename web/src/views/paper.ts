// Text on paper: the listing, and what the printer, the typewriter and the punch have written.
import { byId, html } from "../dom";
import type { Sheet } from "../protocol";

/** After a lone carriage return, the rest of a line is struck over its start. */
function struck(text: string): (Node | string)[] {
  if (!text.includes("\r")) return [text];
  return text.split(/(?<=\n)/).flatMap((line) => {
    const strikes = line.replace(/\n$/, "").split("\r");
    const layers = html(
      "span",
      { class: "overstruck" },
      ...strikes.map((strike) => html("span", {}, strike)),
    );
    return strikes.length > 1 ? [layers, line.endsWith("\n") ? "\n" : ""] : [line];
  });
}

function pages({ text, echoes }: Sheet): HTMLElement[] {
  let start = 0;
  return text.split("\f").flatMap((page, index) => {
    const element = html("pre");
    const end = start + page.length;
    for (const { offset, line } of echoes)
      if (offset >= start && offset <= end) {
        element.append(...struck(text.slice(start, offset)), html("kbd", {}, `${line}\n`));
        start = offset;
      }
    element.append(...struck(text.slice(start, end)));
    start = end + 1;
    return index === 0 && !element.textContent ? [] : element;
  });
}

export function showListing(text: string): void {
  byId("listing-paper").replaceChildren(...pages({ text, echoes: [], isCut: false }));
}

/** The paper moves up as it is printed on. */
export function showSheet(device: string, sheet: Sheet): void {
  const note = html("p", { class: "cut" }, "Only the end is shown. Download the rest.");
  byId(`${device}-paper`).replaceChildren(...(sheet.isCut ? [note] : []), ...pages(sheet));
  feed(device);
}

export function feed(device: string): void {
  byId(`${device}-paper`).parentElement?.scrollTo({ top: Number.MAX_SAFE_INTEGER >>> 1 });
}
