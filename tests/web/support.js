// Runs the program that $LEXKB names, and the browser that $CHROMIUM or PATH does.
import { execFileSync, spawn } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const LEXKB = process.env.LEXKB ?? join(ROOT, "build/lexkb");
const scratch = mkdtempSync(join(tmpdir(), "lexkb-test-"));
const servers = new Set();

process.on("exit", () => {
  for (const server of servers) server.kill();
  rmSync(scratch, { recursive: true });
});

export function lexkb(...words) {
  return execFileSync(LEXKB, words, { encoding: "utf8", stdio: "pipe" });
}

export function sample(name) {
  const folder = join(ROOT, "examples/romanian");
  const files = readdirSync(folder).filter((file) => file.endsWith(".graalan"));
  lexkb("import", join(scratch, name), ...files.map((file) => join(folder, file)));
  return join(scratch, name);
}

/** A knowledge base of [form, lemma, tree] rows. */
export function lexicon(name, language, rows) {
  const table = join(scratch, "forms.tsv");
  writeFileSync(table, rows.map((row) => `${row.join("\t")}\n`).join(""));
  lexkb("import", join(scratch, name), table, "--language", language);
  return join(scratch, name);
}

/** Adds the rules, and the messages if there are any, to a knowledge base. */
export function withGrammar(kb, language, rules, messages) {
  const file = join(scratch, "grammar.graalan");
  const section = (name, text) =>
    text ? `Section ${name} Source language ${language}\n${text}\nend of section\n` : "";
  writeFileSync(file, section("syntax", rules) + section("messages", messages));
  lexkb("import", kb, file);
  return kb;
}

export async function serve(kb, { port = "0", edit = false } = {}) {
  const server = spawn(LEXKB, ["serve", kb, "--port", port, ...(edit ? ["--edit"] : [])]);
  const ended = new Promise((resolve) => server.on("exit", resolve));
  servers.add(server);
  for await (const url of createInterface(server.stdout))
    return { url, stop: () => (server.kill(), ended) };
  throw new Error(`lexkb serve failed: ${server.stderr.read()}`);
}

export function launchBrowser() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (!executablePath) throw new Error("There is no chromium on PATH; set $CHROMIUM.");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}
