// Which program is on screen: the choice of machine and program, and the keeping of drafts.
import { byId, html } from "./dom";
import { apartFrom, draftsOf, dropDraft, keepDraft, recall, remember } from "./drafts";
import { readText } from "./files";
import { holdsProject, projectIn } from "./link";
import { type Machine, projectOf } from "./machines";
import { isSame, type Project, splitName } from "./project";
import { notify } from "./views/notice";

const LAST_MACHINE = "deckhand:machine";
const lastProgramOf = (machine: Machine) => `deckhand:program:${machine.name}`;

export class Picker {
  private readonly select = byId<HTMLSelectElement>("program");
  private machine: Machine;
  private project: Project;
  private hasWarned = false;

  constructor(
    private readonly machines: [Machine, ...Machine[]],
    private readonly onOpen: (machine: Machine, project: Project) => void,
  ) {
    this.machine = machines.find(({ name }) => name === recall(LAST_MACHINE)) ?? machines[0];
    this.project = this.usualProject(this.machine);
    byId("machines").replaceChildren(...machines.map((machine) => this.radio(machine)));
    this.select.addEventListener("change", () =>
      this.open(this.machine, this.usualProject(this.machine, this.select.value)),
    );
    byId("new").addEventListener("click", () => this.adopt(this.machine, this.blank(this.machine)));
    byId("discard").addEventListener("click", () => this.discard());
    const input = byId<HTMLInputElement>("file");
    byId("open").addEventListener("click", () => input.click());
    input.addEventListener("change", async () => {
      for (const file of input.files ?? []) await this.openFile(file);
      input.value = "";
    });
    addEventListener("hashchange", () => this.followLink());
  }

  async start(): Promise<void> {
    if (!(await this.followLink())) this.open(this.machine, this.project);
  }

  /** An example that is as it came needs no draft. */
  keep(project: Project): void {
    this.project = project;
    const isUntouched = this.machine.examples.some((example) => isSame(example, project));
    if (isUntouched) dropDraft(project);
    else if (!keepDraft(project) && !this.hasWarned) {
      this.hasWarned = true;
      notify("This browser will not keep the draft. Download the source before you leave.");
    }
    this.list();
  }

  private radio(machine: Machine): HTMLElement {
    const input = html("input", { type: "radio", name: "machine", value: machine.name });
    input.addEventListener("change", () => this.open(machine, this.usualProject(machine)));
    return html("label", {}, input, html("span", {}, machine.title));
  }

  private blank(machine: Machine): Project {
    return projectOf(machine, `new${machine.extension}`, machine.blank);
  }

  /** A draft hides the example of its name. */
  private projects(machine: Machine): Project[] {
    return [...draftsOf(machine.name), ...machine.examples];
  }

  private usualProject(machine: Machine, name = recall(lastProgramOf(machine))): Project {
    const named = (wanted?: string) => this.projects(machine).find((each) => each.name === wanted);
    return named(name) ?? named(machine.examples[0]?.name) ?? this.blank(machine);
  }

  private open(machine: Machine, project: Project): void {
    this.machine = machine;
    this.project = project;
    remember(LAST_MACHINE, machine.name);
    remember(lastProgramOf(machine), project.name);
    for (const input of byId("machines").querySelectorAll("input"))
      input.checked = input.value === machine.name;
    this.list();
    this.onOpen(machine, project);
  }

  /** What comes from outside never takes the place of a draft or an example. */
  private adopt(machine: Machine, project: Project): void {
    this.open(machine, apartFrom(this.projects(machine), project));
    this.keep(this.project);
  }

  private list(): void {
    const drafts = draftsOf(this.machine.name).map(({ name }) => name);
    const examples = this.machine.examples.map(({ name }) => name);
    const option = (name: string, note = "") =>
      new Option(name + note, name, false, name === this.project.name);
    const own = drafts.filter((name) => !examples.includes(name)).map((name) => option(name));
    this.select.replaceChildren(
      html(
        "optgroup",
        { label: "Examples" },
        ...examples.map((name) => option(name, drafts.includes(name) ? " (edited)" : "")),
      ),
      ...(own.length ? [html("optgroup", { label: "Yours" }, ...own)] : []),
    );
    byId("discard").hidden = !drafts.includes(this.project.name);
    byId("discard").textContent = examples.includes(this.project.name) ? "Revert" : "Delete";
  }

  private discard(): void {
    const { machine, project } = this;
    if (!confirm(`Throw away your work on ${project.name}?`)) return;
    dropDraft(project);
    this.open(machine, this.usualProject(machine));
    this.select.focus();
  }

  private async openFile(file: File): Promise<void> {
    const extension = splitName(file.name)[1].toLowerCase();
    const machine = this.machines.find((each) => each.extension === extension) ?? this.machine;
    try {
      this.adopt(machine, projectOf(machine, file.name, await readText(file)));
    } catch (error) {
      notify(error instanceof Error ? error.message : String(error));
    }
  }

  /** The program becomes a draft, and the link is let go, so that a reload keeps later changes. */
  private async followLink(): Promise<boolean> {
    if (!holdsProject(location.hash)) return false;
    const project = await projectIn(location.hash);
    const machine = this.machines.find(({ name }) => name === project?.machine);
    history.replaceState(null, "", location.pathname + location.search);
    if (machine && project)
      this.adopt(machine, { ...project, source: project.source.replace(/\r\n?/g, "\n") });
    else notify("The link is damaged or cut short, so its program cannot be opened.");
    return machine !== undefined;
  }
}
