// What the tests share: the built site on loopback, and a user's hands on it.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { basename, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { test as base, expect, type Page } from "@playwright/test";

export const top = fileURLToPath(new URL("../..", import.meta.url));
const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

export class Playground {
  readonly editor;
  readonly status;

  constructor(readonly page: Page) {
    this.editor = page.getByRole("textbox", { name: "Source" });
    this.status = page.locator("#status");
  }

  async settled(): Promise<void> {
    await expect(this.page.locator("body")).toHaveAttribute("aria-busy", "false");
  }

  async pick(machine: string, program?: string): Promise<void> {
    await this.page.locator(`#machines [value=${machine}]`).check();
    if (program) await this.page.getByRole("combobox", { name: "Program" }).selectOption(program);
    await this.settled();
  }

  async write(source: string): Promise<void> {
    await this.editor.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(source);
    await this.settled();
  }

  press(name: string): Promise<void> {
    return this.page.getByRole("button", { name, exact: true }).click();
  }

  show(tab: string): Promise<void> {
    return this.page.getByRole("tab", { name: tab }).click();
  }

  async runUntil(status: string): Promise<void> {
    await this.page.locator("#run").click();
    await expect(this.status).toHaveText(status);
  }

  register(name: string) {
    return this.page.locator(`[data-register=${name}] .digits`);
  }

  async download(title: string): Promise<Buffer> {
    await this.press("Download");
    const saved = this.page.waitForEvent("download");
    await this.page.locator("#download-list").getByRole("button", { name: title }).click();
    return readFile(await (await saved).path());
  }
}

export const test = base.extend<{ playground: Playground }, { site: string; tab: Page }>({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads what a fixture needs from its pattern
    async ({}, use) => {
      const server = createServer(async ({ url = "" }, response) => {
        const name = basename(url) || "index.html";
        const body = await readFile(join(top, "build/web", name)).catch(() => undefined);
        response.writeHead(body ? 200 : 404, {
          "content-type": TYPES[extname(name)] ?? "text/plain",
        });
        response.end(body);
      });
      await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
      await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
      server.close();
    },
    { scope: "worker" },
  ],

  /** Opening a tab costs more than most tests do, so they take turns in one. */
  tab: [async ({ browser }, use) => use(await browser.newPage()), { scope: "worker" }],

  page: async ({ tab }, use) => {
    await tab.setViewportSize({ width: 1440, height: 900 });
    await tab.emulateMedia({ colorScheme: "light" });
    await use(tab);
    await tab.evaluate(() => localStorage.clear());
    await tab.removeAllListeners();
  },

  /** Any test fails if the page throws, logs an error or asks for something from elsewhere. */
  playground: async ({ page, site }, use) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(String(error)));
    page.on("console", (line) => line.type() === "error" && faults.push(line.text()));
    page.on("request", (request) => {
      if (/^http/.test(request.url()) && !request.url().startsWith(site))
        faults.push(request.url());
    });
    const playground = new Playground(page);
    await page.goto(site);
    await playground.settled();
    await use(playground);
    expect(faults).toEqual([]);
  },
});
