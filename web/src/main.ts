// Starts the worker and the page.
import workerScript from "../generated/worker";
import { byId } from "./dom";
import { recall, remember } from "./drafts";
import { dress } from "./machines";
import { Picker } from "./picker";
import type { Description, Report } from "./protocol";
import { notify } from "./views/notice";
import { Workbench } from "./workbench";

const THEME = "deckhand:theme";
const workerUrl = URL.createObjectURL(new Blob([workerScript], { type: "text/javascript" }));
const workbench = new Workbench((request) => worker.postMessage(request));
let picker: Picker | undefined;
let worker = startWorker();

function startWorker(): Worker {
  const fresh = new Worker(workerUrl);
  fresh.onmessage = ({ data }: MessageEvent<Report>) => {
    if (data.kind === "machines") startPicker(data.machines);
    else if (data.kind === "crash") recover(data.text);
    else workbench.take(data);
  };
  return fresh;
}

function startPicker(descriptions: Description[]): void {
  const [first, ...others] = descriptions.map(dress);
  if (picker || !first) return;
  picker = new Picker([first, ...others], (machine, project) => workbench.open(machine, project));
  workbench.onChange = (project) => picker?.keep(project);
  picker.start();
}

/** The same text would only crash it again, so the fresh worker waits for the next change. */
function recover(cause: string): void {
  worker.terminate();
  if (picker) {
    worker = startWorker();
    notify(`The simulator failed (${cause}). It starts again when the program is changed.`);
  } else byId("notice").textContent = `This browser cannot run the playground: ${cause}`;
}

function setUpTheme(): void {
  const root = document.documentElement;
  root.dataset.theme = recall(THEME) ?? "";
  byId("theme").addEventListener("click", () => {
    const usual = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    const wanted = (root.dataset.theme || usual) === "dark" ? "light" : "dark";
    root.dataset.theme = wanted === usual ? "" : wanted;
    remember(THEME, root.dataset.theme || undefined);
  });
}

function setUpDialogs(): void {
  byId("download").addEventListener("click", () =>
    byId<HTMLDialogElement>("downloads").showModal(),
  );
  byId("show-help").addEventListener("click", () => byId<HTMLDialogElement>("help").showModal());
  byId("copy").addEventListener("click", async () => {
    const link = byId<HTMLInputElement>("link");
    try {
      await navigator.clipboard.writeText(link.value);
      byId<HTMLDialogElement>("sharing").close();
      notify("The link is copied.");
    } catch {
      link.select();
    }
  });
}

setUpTheme();
setUpDialogs();
