import { byId } from "../dom";

const SHOWN_MS = 6000;
let timer: ReturnType<typeof setTimeout> | undefined;

/** A line that comes and goes. */
export function notify(text: string): void {
  byId("notice").textContent = text;
  clearTimeout(timer);
  timer = setTimeout(() => byId("notice").replaceChildren(), SHOWN_MS);
}
