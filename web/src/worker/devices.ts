// The media on the simulated machine's devices.
import { ReadId } from "../../generated/header";
import type { Sheet } from "../protocol";
import type { Device } from "./library";

/** A program may print for ever, so only the end of its paper is kept, and less of it shown. */
const MOST_KEPT = 4 << 20;
const MOST_SHOWN = 32 << 10;

const encoder = new TextEncoder();
/** One character to a byte, so that the library's offsets hold in the text. */
const decoder = new TextDecoder("latin1");

export class Paper implements Device {
  text = "";
  private start = 0;
  private echoes: Sheet["echoes"] = [];
  private isChanged = true;

  write(offset: number, bytes: Uint8Array): void {
    this.start = Math.min(this.start, offset);
    if (offset < this.start + this.text.length) this.text = this.text.slice(0, offset - this.start);
    this.text += decoder.decode(bytes);
    if (this.text.length > 2 * MOST_KEPT) {
      this.start += this.text.length - MOST_KEPT;
      this.text = this.text.slice(-MOST_KEPT);
    }
    this.isChanged = true;
  }

  echo(line: string): void {
    this.echoes.push({ offset: this.start + this.text.length, line });
    this.isChanged = true;
  }

  /** Nothing if it is as it was when last asked. */
  takeSheet(): Sheet | undefined {
    if (!this.isChanged) return undefined;
    this.isChanged = false;
    const excess = this.text.length - MOST_SHOWN;
    const from = excess > 0 ? Math.max(excess, this.text.indexOf("\n", excess) + 1) : 0;
    const text = this.text.slice(from);
    const echoes = this.echoes
      .map(({ offset, line }) => ({ offset: offset - this.start - from, line }))
      .filter(({ offset }) => offset >= 0 && offset <= text.length);
    return { text, echoes, isCut: this.start + from > 0 };
  }
}

export class Hopper implements Device {
  protected rest: Uint8Array;

  constructor(text: string) {
    this.rest = encoder.encode(text);
  }

  read(buffer: Uint8Array): number {
    const count = Math.min(buffer.length, this.rest.length);
    buffer.set(this.rest.subarray(0, count));
    this.rest = this.rest.subarray(count);
    return count;
  }
}

/** It gives a line at a time, so that each shows on the paper where the program took it. */
export class Keyboard extends Hopper {
  readonly lines: string[];

  constructor(
    typed: string,
    private readonly paper: Paper,
  ) {
    super("");
    this.lines = typed ? typed.replace(/\n$/, "").split("\n") : [];
  }

  override read(buffer: Uint8Array): number {
    if (!this.rest.length) {
      const line = this.lines.shift();
      if (line === undefined) return ReadId.READ_LATER;
      this.paper.echo(line);
      this.rest = encoder.encode(`${line}\n`);
    }
    return super.read(buffer);
  }
}
