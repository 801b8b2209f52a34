/** A program as the user has it: all that a draft or a link holds. */
export interface Project {
  machine: string;
  name: string;
  source: string;
  /** Options of `deckhand_set`, in order. */
  settings: [string, string][];
  /** Further sources to link with, from the shelf's parts. */
  modules: string[];
  cards: string;
  /** Lines that are typed ahead on the keyboard. */
  typed: string;
}

/** What comes with one machine. The records are texts by file name. */
export interface Shelf {
  examples: Project[];
  libraries: Record<string, string>;
  parts: Record<string, string>;
}

export const MOST_SOURCE_BYTES = 1 << 20;

const isText = (value: unknown): value is string => typeof value === "string";
const isSetting = (value: unknown) =>
  Array.isArray(value) && value.length === 2 && value.every(isText);

/** For what comes from a link or from storage, and may be anything. */
export function isProject(value: unknown): value is Project {
  const { machine, name, source, cards, typed, settings, modules } = Object(value);
  return (
    [machine, name, source, cards, typed].every(isText) &&
    Array.isArray(settings) &&
    settings.every(isSetting) &&
    Array.isArray(modules) &&
    modules.every(isText)
  );
}

export const isSame = (a: Project, b: Project) => JSON.stringify(a) === JSON.stringify(b);

/** "pi.map355" as "pi" and ".map355". */
export function splitName(name: string): [string, string] {
  const dot = name.lastIndexOf(".");
  return dot > 0 ? [name.slice(0, dot), name.slice(dot)] : [name, ""];
}
