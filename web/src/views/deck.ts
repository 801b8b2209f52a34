// The object deck as punched cards, drawn in thousandths of an inch.
import { byId, setText, svg } from "../dom";
import type { Card } from "../protocol";

const [WIDTH, HEIGHT, CORNER] = [7375, 3250, 125];
const [FIRST_COLUMN, COLUMN_PITCH, ROW_PITCH] = [251, 87, 250];
const [HOLE_WIDTH, HOLE_HEIGHT] = [55, 125];
const ROWS = [12, 11, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
const COLUMNS = Array.from({ length: 80 }, (_, column) => column);
const OUTLINE = `M250 0H${WIDTH - CORNER}q${CORNER} 0 ${CORNER} ${CORNER}V${HEIGHT - CORNER}q0 ${CORNER} -${CORNER} ${CORNER}H${CORNER}q-${CORNER} 0 -${CORNER} -${CORNER}V430z`;

const columnX = (column: number) => FIRST_COLUMN + column * COLUMN_PITCH;
const rowY = (row: number) => (row + 1) * ROW_PITCH;
const isPunched = (holes: number, row: number) => ((holes >> (ROWS.length - 1 - row)) & 1) === 1;

/** A line of print with one character over each column. */
function printed(text: string, y: number, kind: string): SVGElement {
  const columns = COLUMNS.filter((column) => text[column]?.trim());
  return svg(
    "text",
    { class: kind, x: columns.map(columnX).join(" "), y },
    columns.map((column) => text[column]).join(""),
  );
}

function draw({ holes, text }: Card): SVGElement[] {
  const cuts = COLUMNS.flatMap((column) =>
    ROWS.flatMap((_, row) =>
      isPunched(holes[column] ?? 0, row)
        ? `M${columnX(column) - HOLE_WIDTH / 2} ${rowY(row) - HOLE_HEIGHT / 2}h${HOLE_WIDTH}v${HOLE_HEIGHT}h-${HOLE_WIDTH}z`
        : [],
    ),
  );
  const digits = ROWS.flatMap((digit, row) => {
    const unpunched = holes.map((column) => (isPunched(column, row) ? " " : digit));
    return digit > 9 ? [] : printed(unpunched.join(""), rowY(row) + 36, "digits");
  });
  const numbers = [rowY(2), rowY(11)].flatMap((y) =>
    COLUMNS.map((column) =>
      svg("text", { class: "column", x: columnX(column), y: y + 142 }, String(column + 1)),
    ),
  );
  return [
    svg("path", { class: "stock", d: OUTLINE }),
    ...digits,
    ...numbers,
    printed(text, 140, "interpreted"),
    svg("path", { class: "holes", d: cuts.join("") }),
  ];
}

/** "12-2-9". */
const rowsOf = (holes: number) => ROWS.filter((_, row) => isPunched(holes, row)).join("-");

export class DeckView {
  private readonly slider = byId<HTMLInputElement>("card-number");
  private cards: Card[] = [];

  constructor() {
    this.slider.addEventListener("input", () => this.draw());
    byId("previous-card").addEventListener("click", () => this.leaf(-1));
    byId("next-card").addEventListener("click", () => this.leaf(1));
    byId("card").addEventListener("pointermove", (event) => this.point(event));
    byId("card").addEventListener("pointerleave", () => this.caption());
  }

  show(cards: Card[], problem: string): void {
    this.cards = cards;
    this.slider.max = String(Math.max(cards.length, 1));
    byId("leaf").hidden = !cards.length;
    byId("no-cards").hidden = cards.length > 0;
    setText(byId("no-cards"), problem ? `No cards are punched: ${problem}.` : "The deck is empty.");
    this.draw();
  }

  rewind(): void {
    this.slider.value = "1";
  }

  private get card(): Card | undefined {
    return this.cards[this.slider.valueAsNumber - 1];
  }

  private leaf(by: number): void {
    this.slider.stepUp(by);
    this.draw();
  }

  private caption(detail = ""): void {
    setText(byId("card-caption"), `Card ${this.slider.value} of ${this.cards.length}${detail}`);
  }

  private point({ clientX }: PointerEvent): void {
    const box = byId("card").querySelector(".stock")?.getBoundingClientRect();
    if (!box) return;
    const column = Math.round(
      (((clientX - box.left) / box.width) * WIDTH - FIRST_COLUMN) / COLUMN_PITCH,
    );
    const holes = this.card?.holes[column];
    this.caption(holes === undefined ? "" : `, column ${column + 1}: ${rowsOf(holes) || "blank"}`);
  }

  private draw(): void {
    const { card } = this;
    const behind = Math.min(this.cards.length - this.slider.valueAsNumber, 4);
    const stack = Array.from({ length: behind }, (_, i) =>
      svg("path", {
        class: "behind",
        d: OUTLINE,
        transform: `translate(${(behind - i) * 30} ${(behind - i) * -30})`,
      }),
    );
    const label = `Punched card ${this.slider.value}: ${card?.text.trim()}`;
    const attributes = {
      viewBox: `-20 -140 ${WIDTH + 160} ${HEIGHT + 160}`,
      role: "img",
      "aria-label": label,
    };
    byId("card").replaceChildren(
      ...(card ? [svg("svg", attributes, ...stack, ...draw(card))] : []),
    );
    this.caption();
  }
}
