// The program on screen: it joins the views to the worker.
import { byId, html } from "./dom";
import { download } from "./files";
import { hashOf } from "./link";
import type { Machine } from "./machines";
import { type Project, splitName } from "./project";
import type { Assembly, Message, Printer, Report, Request, Snapshot } from "./protocol";
import { Controls } from "./views/controls";
import { DeckView } from "./views/deck";
import { Editor } from "./views/editor";
import { MemoryView } from "./views/memory";
import { listMessages } from "./views/messages";
import { notify } from "./views/notice";
import { showOptions } from "./views/options";
import { Panel } from "./views/panel";
import { feed, showListing, showSheet } from "./views/paper";
import { Tabs } from "./views/tabs";

const TYPING_PAUSE_MS = 150;
const PRINTERS: [Printer, string][] = [
  ["printer", "Printer output"],
  ["console", "Typewriter output"],
  ["punch", "Punched cards"],
];

export class Workbench {
  onChange: (project: Project) => void = () => {};

  private readonly ask = (request: Request) => {
    if (this.pending !== undefined) this.build();
    this.post(request);
  };
  private readonly editor = new Editor({
    edited: (source) => this.change({ source }),
    breakpointsMoved: (lines) => this.post({ kind: "breakpoints", lines }),
  });
  private readonly controls = new Controls(this.ask);
  private readonly panel = new Panel(this.ask);
  private readonly memory = new MemoryView((address) => this.post({ kind: "examine", address }));
  private readonly deck = new DeckView();
  private readonly views = new Tabs(byId("view-tabs"), () => this.askForCards());
  private readonly devices = new Tabs(
    byId("device-tabs"),
    (name) => name !== "reader" && feed(name),
  );
  private readonly hopper = byId<HTMLTextAreaElement>("hopper");

  private machine?: Machine;
  private project?: Project;
  private listing = "";
  /** Counts changes, so that a report on an earlier text is let pass. */
  private id = 0;
  private pending?: ReturnType<typeof setTimeout>;
  private hasPrinted = false;
  private last?: Snapshot;

  constructor(private readonly post: (request: Request) => void) {
    this.hopper.addEventListener("input", () => this.change({ cards: this.hopper.value }));
    byId("keyboard").addEventListener("submit", (event) => {
      event.preventDefault();
      const input = byId<HTMLInputElement>("typed-line");
      this.ask({ kind: "type", line: input.value });
      input.value = "";
    });
    byId("share").addEventListener("click", () => this.share());
    byId("show-options").addEventListener("click", () => {
      if (this.machine && this.project)
        showOptions(this.machine, this.project, (settings) => this.change({ settings }));
    });
  }

  open(machine: Machine, project: Project): void {
    this.machine = machine;
    this.project = project;
    document.body.dataset.machine = machine.name;
    this.editor.open(machine, project.source);
    this.panel.open(machine);
    this.deck.rewind();
    this.hopper.value = project.cards;
    this.devices.offer(machine.devices);
    this.devices.show(project.cards ? "reader" : "printer");
    byId("keyboard").hidden = !machine.devices.includes("keyboard");
    byId("listing").scrollTo(0, 0);
    this.listDownloads(machine, splitName(project.name)[0]);
    this.id++;

    this.build();
  }

  take(report: Report): void {
    if ("id" in report && report.id !== this.id) return;
    if (report.kind === "built") this.showAssembly(report.assembly, report.isLoaded);
    else if (report.kind === "messages") this.showMessages(report.messages);
    else if (report.kind === "snapshot") this.showSnapshot(report.snapshot);
    else if (report.kind === "contents")
      this.memory.showContents(report.address, report.label, report.text);
    else if (report.kind === "cards") this.deck.show(report.cards, report.problem);
    else if (report.kind === "file") download(report.name, report.bytes);
    else if (report.kind === "notice") notify(report.text);
  }

  private change(part: Partial<Project>): void {
    if (!this.project) return;
    this.project = { ...this.project, ...part };
    this.onChange(this.project);
    this.id++;
    document.body.ariaBusy = "true";
    clearTimeout(this.pending);
    this.pending = setTimeout(() => this.build(), TYPING_PAUSE_MS);
  }

  private build(): void {
    const { machine, project, id } = this;
    clearTimeout(this.pending);
    this.pending = undefined;
    if (!machine || !project) return;
    document.body.ariaBusy = "true";
    this.devices.mark("reader", project.cards !== "");
    // A worker that has been started afresh knows neither of these.
    this.post({ kind: "speed", isReal: this.controls.isReal });
    this.post({ kind: "breakpoints", lines: this.editor.breakpoints });
    this.post({ kind: "build", id, project, files: { ...machine.libraries, ...machine.parts } });
  }

  private askForCards(): void {
    if (this.views.current === "deck") this.ask({ kind: "punch-cards" });
  }

  private showAssembly({ fields, listing, symbols }: Assembly, isLoaded: boolean): void {
    this.listing = listing;
    this.editor.showFields(fields);
    showListing(listing);
    if (this.machine) this.memory.open(this.machine, symbols);
    this.askForCards();
    document.body.ariaBusy = "false";
    if (isLoaded) return;
    this.controls.show();
    this.panel.clear();
    this.editor.markLine(0, false);
    for (const [device] of PRINTERS) {
      showSheet(device, { text: "", echoes: [], isCut: false });
      this.devices.mark(device, false);
    }
  }

  private showMessages(messages: Message[]): void {
    const name = this.project?.name ?? "";
    this.editor.showMessages(messages.filter(({ file, line }) => file === name && line > 0));
    listMessages(messages, name, (message) => this.editor.goTo(message));
  }

  private showSnapshot(snapshot: Snapshot): void {
    const { status, steps, isFresh } = snapshot;
    const hasMoved = !isFresh && (steps !== this.last?.steps || status !== this.last.status);
    this.last = snapshot;
    this.controls.show(snapshot);
    this.panel.show(snapshot);
    this.memory.show(snapshot);
    this.editor.markLine(snapshot.line, hasMoved && status !== "running");
    this.showPaper(snapshot);
    if (status === "running")
      requestAnimationFrame(() => setTimeout(() => this.post({ kind: "drawn" })));
    if (hasMoved && status === "waiting") {
      this.devices.show("console");
      byId("typed-line").focus();
    }
  }

  /** The first device to print in a run comes to the front. */
  private showPaper({ sheets, isFresh }: Snapshot): void {
    this.hasPrinted &&= !isFresh;
    for (const [device] of PRINTERS) {
      const sheet = sheets[device];
      if (!sheet) continue;
      if (sheet.text && !this.hasPrinted) this.devices.show(device);
      this.hasPrinted ||= sheet.text !== "";
      this.devices.mark(device, sheet.text !== "");
      showSheet(device, sheet);
    }
  }

  private listDownloads({ formats, devices }: Machine, stem: string): void {
    const item = (title: string, name: string, save: (name: string) => void) => {
      const button = html("button", { type: "button" }, title, html("code", {}, name));
      button.addEventListener("click", () => {
        byId<HTMLDialogElement>("downloads").close();
        save(name);
      });
      return button;
    };
    byId("download-list").replaceChildren(
      html("h3", {}, "Text"),
      item("Source", this.project?.name ?? stem, (name) =>
        download(name, this.project?.source ?? ""),
      ),
      item("Listing", `${stem}.lst`, (name) => download(name, this.listing)),
      ...PRINTERS.filter(([device]) => devices.includes(device)).map(([device, title]) =>
        item(title, `${stem}-${device}.txt`, (name) =>
          this.ask({ kind: "save-paper", device, name }),
        ),
      ),
      html("h3", {}, "Object deck"),
      ...formats.map(({ name: format, extension }) =>
        item(`Format ${format}`, stem + extension, (name) =>
          this.ask({ kind: "save-deck", format, name }),
        ),
      ),
    );
  }

  private async share(): Promise<void> {
    if (!this.project) return;
    const link = byId<HTMLInputElement>("link");
    link.value = new URL(await hashOf(this.project), location.href).href;
    byId<HTMLDialogElement>("sharing").showModal();
    link.select();
  }
}
