import { SeverityId } from "../../generated/header";
import { byId, html, plural, setText } from "../dom";
import type { Message } from "../protocol";

/** The list under the editor. Those in the source on screen lead to their place. */
export function listMessages(
  messages: Message[],
  file: string,
  goTo: (message: Message) => void,
): void {
  const items = messages.map((message) => {
    const isHere = message.file === file && message.line > 0;
    const severity = message.severity === SeverityId.ERROR ? "error" : "warning";
    const place = isHere
      ? `${message.line}:${message.column}`
      : message.file + (message.line ? `:${message.line}` : "");
    const row = html(
      isHere ? "button" : "div",
      { class: severity },
      html("b", { title: severity }, message.flag || "!"),
      html("span", { class: "where" }, place),
      html("span", {}, message.text),
    );
    if (isHere) row.addEventListener("click", () => goTo(message));
    return html("li", {}, row);
  });
  byId("messages").replaceChildren(...items);

  const errors = messages.filter(({ severity }) => severity === SeverityId.ERROR).length;
  const warnings = messages.filter(({ severity }) => severity === SeverityId.WARNING).length;
  const totals = [errors && plural(errors, "error"), warnings && plural(warnings, "warning")];
  setText(byId("verdict"), totals.filter(Boolean).join(", ") || "No flags");
  byId("verdict").className = errors ? "error" : warnings ? "warning" : "clean";
}
