// What the page and the worker say to each other.
import type { FieldId, SeverityId } from "../generated/header";
import type { Project } from "./project";

export type Printer = "printer" | "console" | "punch";

export interface Operation {
  name: string;
  code: string;
  forms: string;
  effect: string;
  timing: string;
}

export interface Register {
  name: string;
  bits: number;
  radix: number;
  isMinor: boolean;
}

/** What the library tells of a machine. */
export interface Description {
  name: string;
  extension: string;
  dialects: string[];
  models: string[];
  formats: { name: string; extension: string }[];
  devices: string[];
  buttons: string[];
  registers: Register[];
  operations: Operation[];
  unitBits: number;
  unitRadix: number;
  addressRadix: number;
  switchCount: number;
  /** By code; empty where it has none. */
  characters: string[];
}

/** Lines and columns count from 1. */
export interface Place {
  line: number;
  column: number;
  width: number;
}

export interface Message extends Place {
  severity: SeverityId;
  flag: string;
  file: string;
  text: string;
}

export interface Field extends Place {
  kind: FieldId;
}

export interface Assembly {
  fields: Field[];
  listing: string;
  symbols: Map<string, number>;
}

export interface Card {
  holes: number[];
  text: string;
}

/** The end of what a device has printed, and the lines that were typed in between. */
export interface Sheet {
  text: string;
  isCut: boolean;
  echoes: { offset: number; line: string }[];
}

export type Status =
  "ready" | "running" | "paused" | "breakpoint" | "waiting" | "halt" | "fault" | "no-input";

export interface Snapshot {
  status: Status;
  reason: string;
  steps: number;
  nanoseconds: number;
  /** Of the next instruction, or of the one that stopped the run. */
  address: number;
  label: string;
  instruction: string;
  /** 0 if it is not in the source on screen. */
  line: number;
  registers: number[];
  switches: number;
  memorySize: number;
  /** The units that differ from the snapshot before, or from zero after a load. */
  changes: Map<number, number>;
  isFresh: boolean;
  /** Only those that have changed. */
  sheets: Partial<Record<Printer, Sheet>>;
}

export type Request =
  | { kind: "build"; id: number; project: Project; files: Record<string, string> }
  | { kind: "run" | "pause" | "step" | "back" | "reset" | "punch-cards" }
  /** The page has drawn a snapshot, and can take another. */
  | { kind: "drawn" }
  | { kind: "speed"; isReal: boolean }
  | { kind: "breakpoints"; lines: number[] }
  | { kind: "switches"; mask: number }
  | { kind: "press"; button: string }
  | { kind: "type"; line: string }
  | { kind: "examine"; address: number }
  | { kind: "save-deck"; format: string; name: string }
  | { kind: "save-paper"; device: Printer; name: string };

export type Report =
  | { kind: "machines"; machines: Description[] }
  | { kind: "built"; id: number; assembly: Assembly; isLoaded: boolean }
  | { kind: "messages"; id: number; messages: Message[] }
  | { kind: "snapshot"; id: number; snapshot: Snapshot }
  | { kind: "contents"; address: number; label: string; text: string }
  | { kind: "cards"; cards: Card[]; problem: string }
  | { kind: "file"; name: string; bytes: Uint8Array<ArrayBuffer> }
  | { kind: "notice"; text: string }
  | { kind: "crash"; text: string };
