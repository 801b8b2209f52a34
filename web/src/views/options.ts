// The dialog of a program's options.
import { byId, html } from "../dom";
import type { Machine } from "../machines";
import { type Project, splitName } from "../project";

type Settings = Project["settings"];

function choice(title: string, name: string, values: string[], settings: Settings): HTMLElement {
  const chosen = settings.findLast(([option]) => option === name)?.[1].toLowerCase();
  const options = values.map(
    (value) => new Option(value, value, false, value.toLowerCase() === chosen),
  );
  return html("label", {}, title, html("select", { name }, new Option("default", ""), ...options));
}

function library(file: string, settings: Settings): HTMLElement {
  const box = html("input", { type: "checkbox", name: "library", value: file });
  box.checked = settings.some(
    ([option, value]) => option === "library" && [file, splitName(file)[0]].includes(value),
  );
  return html("label", {}, html("span", {}, "Macro library ", html("code", {}, file)), box);
}

export function showOptions(
  machine: Machine,
  project: Project,
  changed: (settings: Settings) => void,
): void {
  const { settings, modules } = project;
  const form = byId<HTMLFormElement>("options-form");
  const named = settings.flatMap(([option, value]) => (option === "library" ? value : []));
  const libraries = [
    ...Object.keys(machine.libraries),
    ...Object.keys(machine.parts).filter(
      (file) => named.includes(file) || named.includes(splitName(file)[0]),
    ),
  ];
  form.replaceChildren(
    choice("Dialect", "dialect", machine.dialects, settings),
    choice("Layout", "layout", ["cards", "free"], settings),
    choice("Model", "model", machine.models, settings),
    ...libraries.map((file) => library(file, settings)),
    ...modules.map((file) => html("p", {}, "Linked with ", html("code", {}, file))),
  );
  const others = settings.filter(
    ([option]) => !["dialect", "layout", "model", "library"].includes(option),
  );
  form.onchange = () => {
    const chosen = Array.from(new FormData(form), ([option, value]): [string, string] => [
      option,
      String(value),
    ]);
    changed([...others, ...chosen.filter(([, value]) => value)]);
  };
  byId<HTMLDialogElement>("options").showModal();
}
