// deckhand.h in TypeScript. Nothing else touches the WebAssembly.
import create, { type Wasm } from "deckhand-glue";
import gzipped from "deckhand-wasm";
import type { NumberId, StopId, TextId } from "../../generated/header";

export interface Device {
  /** Fills the start of `buffer`, and returns how much, or a ReadId. */
  read?(buffer: Uint8Array): number;
  write?(offset: number, bytes: Uint8Array): void;
}

const encoder = new TextEncoder();
const decoder = new TextDecoder();
/** A callback's context is an index into this. */
const attached = new Map<number, Device>();
let lastContext = 0;
let wasm: Wasm;
let readFunction: number;
let writeFunction: number;

export async function startLibrary(): Promise<void> {
  const stream = new Blob([gzipped]).stream().pipeThrough(new DecompressionStream("gzip"));
  wasm = await create({ wasmBinary: await new Response(stream).arrayBuffer() });
  const view = (at: number, size: number) => wasm.HEAPU8.subarray(at, at + size);
  readFunction = wasm.addFunction(
    (context: number, at: number, size: number) =>
      attached.get(context)?.read?.(view(at, size)) ?? 0,
    "iiii",
  );
  writeFunction = wasm.addFunction((context: number, offset: bigint, at: number, size: number) => {
    attached.get(context)?.write?.(Number(offset), view(at, size));
    return 1;
  }, "iijii");
}

function withMemory<T>(size: number, use: (at: number) => T): T {
  const at = wasm._malloc(size);
  if (!at) throw new Error("out of memory");
  const result = use(at);
  wasm._free(at);
  return result;
}

function withText<T>(text: string, use: (at: number, size: number) => T): T {
  const bytes = encoder.encode(`${text}\0`);
  return withMemory(bytes.length, (at) => {
    wasm.HEAPU8.set(bytes, at);
    return use(at, bytes.length - 1);
  });
}

function textOf(dh: number, what: TextId, index: number): string | undefined {
  const at = wasm._deckhand_text(dh, what, index);
  return at ? decoder.decode(wasm.HEAPU8.subarray(at, wasm.HEAPU8.indexOf(0, at))) : undefined;
}

/** The answers to a question, from index 0 until there is none. */
function listOf(dh: number, what: TextId): string[] {
  const list: string[] = [];
  for (let text = textOf(dh, what, 0); text !== undefined; text = textOf(dh, what, list.length))
    list.push(text);
  return list;
}

export const libraryList = (what: TextId) => listOf(0, what);

export class Handle {
  private readonly dh: number;
  private readonly contexts: number[] = [];

  constructor(machine: string) {
    this.dh = withText(machine, (name) => wasm._deckhand_open(name));
    if (!this.dh) throw new Error(`cannot open the machine ${machine}`);
  }

  close(): void {
    wasm._deckhand_close(this.dh);
    for (const context of this.contexts) attached.delete(context);
  }

  set(option: string, value: string): boolean {
    return !!withText(option, (a) => withText(value, (b) => wasm._deckhand_set(this.dh, a, b)));
  }

  offer(name: string, text: string): boolean {
    return !!withText(name, (a) =>
      withText(text, (b, size) => wasm._deckhand_offer(this.dh, a, b, size)),
    );
  }

  assemble(name: string, text: string): boolean {
    return !!withText(name, (a) =>
      withText(text, (b, size) => wasm._deckhand_assemble(this.dh, a, b, size)),
    );
  }

  writeDeck(name: string): Uint8Array<ArrayBuffer> | undefined {
    return withMemory(4, (size) => {
      const at = withText(name, (file) => wasm._deckhand_write_deck(this.dh, file, size));
      return at ? wasm.HEAPU8.slice(at, at + (wasm.HEAPU32[size / 4] ?? 0)) : undefined;
    });
  }

  attach(name: string, device: Device): void {
    const context = ++lastContext;
    attached.set(context, device);
    this.contexts.push(context);
    withText(name, (at) =>
      wasm._deckhand_attach(this.dh, at, readFunction, writeFunction, context),
    );
  }

  link(): boolean {
    return !!wasm._deckhand_link(this.dh);
  }

  load(): boolean {
    return !!wasm._deckhand_load(this.dh);
  }

  run(steps: number): StopId {
    return wasm._deckhand_run(this.dh, BigInt(steps));
  }

  back(steps: number): StopId {
    return wasm._deckhand_back(this.dh, BigInt(steps));
  }

  breakAt(file: string, lines: number[]): void {
    wasm._deckhand_clear_breaks(this.dh);
    withText(file, (at) => {
      for (const line of lines) wasm._deckhand_break_line(this.dh, at, line);
    });
  }

  press(button: string): void {
    withText(button, (at) => wasm._deckhand_press(this.dh, at));
  }

  /** Lends the first `count` units, each as two halves with the low one first. */
  withUnits(count: number, use: (halves: Uint32Array) => void): void {
    withMemory(count * 8, (at) => {
      if (wasm._deckhand_read_memory(this.dh, 0, at, count))
        use(wasm.HEAPU32.subarray(at / 4, at / 4 + count * 2));
    });
  }

  register(name: string): number {
    return Number(withText(name, (at) => wasm._deckhand_register(this.dh, at)));
  }

  text(what: TextId, index = 0): string {
    return textOf(this.dh, what, index) ?? "";
  }

  list(what: TextId): string[] {
    return listOf(this.dh, what);
  }

  number(what: NumberId, index = 0): number {
    return Number(wasm._deckhand_number(this.dh, what, index));
  }
}
