// The worker. It runs the machine a frame at a time, and takes the page's requests in between.
import { NumberId, TextId } from "../../generated/header";
import type { Report, Request } from "../protocol";
import { describeMachines } from "./answers";
import { startLibrary } from "./library";
import { Session } from "./session";

const FRAME_MS = 40;
/** Steps between looks at the clock. At the real speed one of them may be a slow line of print. */
const FULL_SLICE = 20000;
const REAL_SLICE = 8;

let session: Session | undefined;
let id = 0;
let breakpoints: number[] = [];
let examined = 0;
let messagesSent = 0;
let timer: ReturnType<typeof setTimeout> | undefined;
/** A run reports no faster than the page can draw, or the reports would bury it. */
let isPageDrawing = false;
let isReal = false;
/** Whether typing a line should set the run going again, or only finish a step. */
let resumesRunning = false;
/** The wall clock, in milliseconds, at which the real machine would have had to start. */
let epoch = 0;

const send = (report: Report) => postMessage(report);
const machineMs = (now: Session) => now.dh.number(NumberId.NANOSECONDS) / 1e6;

function guarded(work: () => void): void {
  try {
    work();
  } catch (error) {
    send({ kind: "crash", text: String(error) });
  }
}

function sendContents({ dh }: Session): void {
  const [label, text] = [dh.text(TextId.LABEL, examined), dh.text(TextId.CONTENTS, examined)];
  send({ kind: "contents", address: examined, label, text });
}

function report(now: Session): void {
  if (messagesSent !== now.messages.length) send({ kind: "messages", id, messages: now.messages });
  messagesSent = now.messages.length;
  if (!now.isLoaded) return;
  isPageDrawing = true;
  send({ kind: "snapshot", id, snapshot: now.snapshot() });
  sendContents(now);
}

function frame(now: Session): void {
  const start = performance.now();
  const isDue = () => !isReal || machineMs(now) < start - epoch;
  let goesOn = true;
  while (goesOn && isDue() && performance.now() < start + FRAME_MS)
    goesOn = now.run(isReal ? REAL_SLICE : FULL_SLICE);
  if (goesOn) {
    now.status = "running";
    timer = setTimeout(guarded, start + FRAME_MS - performance.now(), () => frame(now));
  }
  if (!goesOn || !isPageDrawing) report(now);
}

function run(now: Session): void {
  clearTimeout(timer);
  resumesRunning = true;
  isPageDrawing = false;
  epoch = performance.now() - machineMs(now);
  frame(now);
}

function load(now: Session): void {
  now.load();
  if (now.isLoaded) now.dh.breakAt(now.project.name, breakpoints);
  messagesSent = -1;
}

function step(now: Session): void {
  resumesRunning = false;
  now.run(1);
  report(now);
}

/** Requests that need a loaded processor. */
function operate(now: Session, request: Request): void {
  const isRunning = now.status === "running";
  switch (request.kind) {
    case "run":
      run(now);
      return;
    case "speed":
      if (isRunning) run(now);
      return;
    case "step":
      clearTimeout(timer);
      step(now);
      return;
    case "type":
      now.keyboard?.lines.push(request.line);
      if (now.status === "waiting") (resumesRunning ? run : step)(now);
      return;
    case "breakpoints":
      now.dh.breakAt(now.project.name, breakpoints);
      return;
    case "examine":
      sendContents(now);
      return;
    case "pause":
      clearTimeout(timer);
      if (isRunning) now.status = "paused";
      break;
    case "back":
      clearTimeout(timer);
      now.back();
      break;
    case "reset":
      clearTimeout(timer);
      load(now);
      break;
    case "switches":
      now.dh.set("switches", `0d${request.mask}`);
      break;
    case "press":
      now.dh.press(request.button);
      break;
  }
  report(now);
}

function serve(now: Session, request: Request): void {
  if (request.kind === "punch-cards") {
    const { cards, problem } = now.deck("cards", "");
    send({ kind: "cards", cards, problem });
  } else if (request.kind === "save-deck") {
    const { bytes, problem } = now.deck(request.format, request.name);
    if (bytes) send({ kind: "file", name: request.name, bytes });
    else send({ kind: "notice", text: `No deck: ${problem}.` });
  } else if (request.kind === "save-paper") {
    const bytes = new TextEncoder().encode(now.papers[request.device].text);
    send({ kind: "file", name: request.name, bytes });
  } else if (now.isLoaded) operate(now, request);
}

function take(request: Request): void {
  if (request.kind === "speed") isReal = request.isReal;
  if (request.kind === "breakpoints") breakpoints = request.lines;
  if (request.kind === "examine") examined = request.address;
  if (request.kind === "drawn") isPageDrawing = false;
  else if (request.kind === "build") {
    clearTimeout(timer);
    session?.dh.close();
    id = request.id;
    session = new Session(request.project, request.files);
    load(session);
    send({ kind: "built", id, assembly: session.assembly, isLoaded: session.isLoaded });
    report(session);
  } else if (session) serve(session, request);
}

const started = startLibrary().then(
  () => guarded(() => send({ kind: "machines", machines: describeMachines() })),
  (error) => send({ kind: "crash", text: String(error) }),
);
self.onmessage = ({ data }: MessageEvent<Request>) => started.then(() => guarded(() => take(data)));
