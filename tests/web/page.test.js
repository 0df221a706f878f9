// Drives the page in headless Chromium, as a user would.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, before, describe, it } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { launchBrowser, lexicon, lexkb, sample, serve, withGrammar } from "./support.js";

const PHONE = { width: 360, height: 700 };
const MARKUP = "<img src=x onerror=alert(1)>";
const TEXT = "Vin ploile. Noi am cântat nouă zile.";

/** Waits until `read` gives what is expected, or what matches it. */
async function eventually(read, expected) {
  for (const deadline = Date.now() + 15_000; ; await sleep(25)) {
    const actual = await read();
    try {
      return expected instanceof RegExp
        ? assert.match(String(actual), expected)
        : assert.deepEqual(actual, expected);
    } catch (fault) {
      if (Date.now() > deadline) throw fault;
    }
  }
}

describe("the page", () => {
  let browser, page, romanian, hebrew, complaints;

  const texts = (selector) => page.locator(selector).allTextContents();
  const shows = (selector, expected) => eventually(() => texts(selector), expected);
  const currentIs = (form) => shows(".word:focus[aria-current=true] .form", [form]);
  const word = (form) => page.locator(".word", { has: page.locator(`.form :text-is("${form}")`) });
  const tick = (name) => page.getByRole("checkbox", { name, exact: true }).check();
  const rows = () =>
    page
      .locator("tr:visible")
      .evaluateAll((all) => all.map((row) => [...row.cells].map((cell) => cell.textContent)));

  const middleOf = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  };
  const drawnAt = (text) => middleOf(page.locator(`.arcs text:text-is("${text}")`));
  const arcs = async () => (await page.getAttribute(".arcs svg", "aria-label")).split("; ");

  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key);
  }

  async function download() {
    const [file] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
    return readFileSync(await file.path(), "utf8");
  }

  /** A test that also fails on any script error, breach of policy, or request to another place. */
  function check(name, body) {
    it(name, async () => {
      complaints = [];
      await page.setViewportSize({ width: 1100, height: 800 });
      await body();
      await page.evaluate(() => localStorage.clear());
      assert.deepEqual(complaints, []);
    });
  }

  async function open({ url }, view) {
    await page.goto("about:blank");
    await page.goto(`${url}#${view}`);
  }

  before(async () => {
    browser = await launchBrowser();
    page = await browser.newPage();
    page.setDefaultTimeout(15_000);
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on(
      "console",
      (line) => /Content Security|Trusted/.test(line.text()) && complaints.push(line.text()),
    );
    page.on("request", (request) => {
      if (!request.url().includes(new URL(request.frame().url()).host))
        complaints.push(request.url());
    });
    romanian = await serve(sample("ro.lkb"));
    hebrew = await serve(
      lexicon("he.lkb", "heb", [
        ["ספר", "ספר", "[class: noun][number: singular]"],
        ["ספרים", "ספר", "[class: noun][number: plural]"],
        ["ילד", "ילד", "[class: noun][number: singular]"],
        ["קרא", "קרא", "[class: verb][person: III][number: singular][gender: masculine]"],
        ["קראתם", "קרא", "[class: verb][person: II][number: plural][gender: masculine]"],
        ["קראו", "קרא", "[class: verb][person: III][number: plural]"],
      ]),
    );
  });

  after(() => Promise.all([browser.close(), romanian.stop(), hebrew.stop()]));

  check("searches loosely as one types, and shows the paradigm as a table", async () => {
    await open(romanian, "search");
    await page.locator("#word").pressSequentially("tari");
    await shows("#offers a", /țările/);
    await page.locator("#word").pressSequentially("le");
    await shows("#readings .headword", /^țările of țară $/);
    await shows("mark", ["țările"]);
    assert.deepEqual(await rows(), [
      ["case", "definiteness", "singular", "plural"],
      ["nominative/accusative", "indefinite", "țară", "țări"],
      ["definite", "țara", "țările"],
      ["genitive/dative", "indefinite", "țări", "țări"],
      ["definite", "țării", "țărilor"],
    ]);
    assert.equal(await page.locator("#add-link").isVisible(), false);
  });

  check("shows the paradigm of the reading that is picked", async () => {
    await open(romanian, "search/word=nouă");
    await page.locator("#readings button", { hasText: "adjective" }).first().click();
    await shows(".paradigm h2", ["nou"]);
    await shows("caption", ["masculine", "feminine", "neuter"]);
    await page.locator("#readings button", { hasText: "pronoun" }).click();
    await shows(".paradigm h2", ["noi"]);
  });

  check("marks guesses, and suggests spellings", async () => {
    await open(romanian, "search/word=muntelor");
    await shows("#guesses .badge", /guess/);
    await page.locator(".offer", { hasText: "Did you mean" }).getByText("munților").click();
    await shows(".paradigm h2", ["munte"]);
    await shows(".badge", []);
  });

  check("never lets a late answer replace a newer one", async () => {
    await open(romanian, "search/word=om");
    await shows(".paradigm h2", ["om"]);
    let held;
    await page.route("**/api/search", (route) =>
      route.request().postDataJSON().word === "casa" ? (held = route) : route.continue(),
    );
    await page.fill("#word", "casa");
    await eventually(() => Boolean(held), true);
    await page.fill("#word", "ploile");
    await shows(".paradigm h2", ["ploaie"]);
    await held.continue();
    await sleep(300);
    await page.unrouteAll();
    assert.deepEqual(await texts(".paradigm h2"), ["ploaie"]);
  });

  check("chooses by keyboard, keeps the choices, and downloads them", async () => {
    await open(romanian, "text");
    await page.fill("#text", TEXT);
    await word("Vin").click();
    await press("ArrowRight");
    await currentIs("ploile");
    await press("n");
    await currentIs("Noi");
    await press("p");
    await currentIs("Vin");
    await press("ArrowDown");
    await shows("#choices [aria-pressed=true] kbd", ["2"]);
    await press("Backspace");
    await shows(".form.chosen", []);
    await press("Enter");
    await currentIs("Noi");

    await word("cântat").click();
    await shows(".joined .form", ["am", "cântat"]);
    await shows(".phrase", /am cântat.*cânta.*compound past/);

    await word("nouă").click();
    const readings = await texts("#choices .option");
    const other = readings.findIndex((reading, i) => i > 0 && !reading.includes("adjective"));
    const lemma = (await texts("#choices .option .lexical"))[other];
    const row = new RegExp(`^4\tnouă\t${lemma}\t${lemma === "noi" ? "PRON" : "NUM"}\t`, "m");
    await press(String(other + 1));
    await shows(".form.chosen", ["Vin", "nouă"]);

    await page.reload();
    await shows(".form.chosen", ["Vin", "nouă"]);
    assert.equal(await page.inputValue("#text"), TEXT);
    assert.match(await download(), row);

    await page.fill("#text", `Azi dorm. ${TEXT.replace("ploile", "copiii")}`);
    await shows(".form.chosen", ["nouă"]);
    assert.match(await download(), row);

    page.once("dialog", (dialog) => dialog.accept());
    await page.click("#forget");
    await shows(".form.chosen", []);
    assert.doesNotMatch(await download(), row);
  });

  check("pages a long text, and keeps repeated sentences apart", async () => {
    await open(romanian, "text");
    await page.fill("#text", "Vin azi. ".repeat(21));
    await word("Vin").last().click();
    await press("1");
    await shows(".number", ["21"]);
    await page.reload();
    await shows("#text-status", ["63 tokens, 20 left to decide"]);
  });

  check("keeps a text for each knowledge base, and says when the server is gone", async () => {
    const kb = sample("first.lkb");
    let server = await serve(kb);
    const { port } = new URL(server.url);
    await open(server, "text");
    await page.fill("#text", "Vin");
    await shows(".form", ["Vin"]);
    await server.stop();
    await page.fill("#text", TEXT);
    await shows("#fault", /does not answer/);
    for (const [file, text] of [
      [sample("second.lkb"), ""],
      [kb, TEXT],
    ]) {
      server = await serve(file, { port });
      await open(server, "text");
      await shows("#text-status", /./);
      assert.equal(await page.inputValue("#text"), text);
      await server.stop();
    }
  });

  check("filters forms by the configurator, a page at a time", async () => {
    await open(romanian, "browse");
    await shows("#forms .pager", /Page 1 of/);
    const first = await rows();
    await page.getByRole("button", { name: "Next" }).click();
    await shows("#forms .pager", /Page 2 of/);
    assert.notDeepEqual(await rows(), first);
    for (const name of ["verb", "indicative", "imperfect", "plural", "II"]) await tick(name);
    await shows("#forms-status", ["17 forms with these features"]);
    await shows("#forms td:first-child", /erați/);
    await page.click("#clear-filter");
    await shows("#forms-status", /in all/);
  });

  check("adds a word like another, after showing its paradigm", async () => {
    const kb = sample("edited.lkb");
    const server = await serve(kb, { edit: true });
    await open(server, "search");
    await page.getByRole("link", { name: "Add" }).click();
    await page.fill("#lemma", "clasă");
    await page.fill("#model", "zzz");
    await shows("#add-status", ["zzz is not in the lexicon."]);
    assert.equal(await page.isDisabled("#save"), true);
    await page.fill("#model", "casa");
    await shows("#preview td", /claselor/);
    assert.equal(lexkb("lookup", kb, "claselor", "--tsv"), "claselor\t\t\n");
    await page.click("#save");
    await page.locator("#add-status a").click();
    await shows("#paradigms td", /claselor/);
    assert.match(lexkb("lookup", kb, "claselor", "--tsv"), /^claselor\tclasă\t/);
    await server.stop();
  });

  check("runs Hebrew from right to left", async () => {
    const isLeftOf = async (one, other) =>
      (await one.boundingBox()).x < (await other.boundingBox()).x;
    await open(hebrew, "text");
    await page.fill("#text", "ילד קרא ספרים.");
    await word("ילד").click();
    assert.ok(await isLeftOf(word("קרא"), word("ילד")));
    await press("ArrowLeft");
    await currentIs("קרא");
    await open(hebrew, "search/word=ספרים");
    await shows("td [lang=he]", ["ספר", "ספרים"]);
    assert.ok(await isLeftOf(page.locator("td").last(), page.locator("td").first()));
  });

  check("fills a gap in a table with a form that lacks one of its attributes", async () => {
    await open(hebrew, "search/word=קרא");
    await shows("table:has(thead) td", ["קרא", "קראו", "—", "קראתם"]);
  });

  check("browses without a configurator", async () => {
    await open(hebrew, "browse");
    await shows("#tree-note", /no configurator/);
    for (const name of ["noun", "plural"]) await tick(name);
    await shows("#forms td:first-child", ["ספרים"]);
  });

  check("draws the parse of the current sentence", async () => {
    await open(romanian, "text");
    await page.fill("#text", "Ploile văratice sunt călduțe. Ion și Ion dorm.");
    await word("Ploile").click();
    await eventually(arcs, [
      "Ploile: subject of sunt",
      "văratice: attribute of Ploile",
      "călduțe: predicative of sunt",
    ]);
    await shows("#syntax h2", ["1 parse"]);
    await shows(".arcs :is(.root, .cut)", ["sunt", "."]);
    assert.equal(await page.locator(".arc").count(), 3);
    assert.equal(await page.locator(".steps:visible, .squiggle, .faulty").count(), 0);
    assert.ok((await drawnAt("subject")).y < (await drawnAt("attribute")).y);
    await word("dorm").click();
    await eventually(arcs, ["Ion: subject of dorm", "Ion: and of Ion"]);
  });

  check("steps through the first parses, by keyboard too", async () => {
    await open(romanian, "text");
    await page.fill("#text", "Copiii văd casa din sat.");
    await shows("#syntax h2, .steps .note", ["2 parses", "1 of 2"]);
    const first = await arcs();
    await page.getByRole("button", { name: "Next parse" }).press("Enter");
    await shows(".steps .note", ["2 of 2"]);
    assert.deepEqual([first.at(-1), (await arcs()).at(-1)].sort(), [
      "sat: adverbial of văd",
      "sat: attribute of casa",
    ]);
    await shows(".form.chosen", []);
    await page.fill("#text", `Ion doarme${" în sat".repeat(8)}.`);
    await shows("#syntax h2", ["1,430 parses"]);
    await page.getByRole("button", { name: "Previous parse" }).click();
    await shows(".steps .note", ["10 of the first 10"]);
  });

  check("underlines what a message points at", async () => {
    await open(romanian, "text");
    await page.fill("#text", "Ploile sunt călduți. Ion doarme dar fata cântă.");
    await word("Ploile").click();
    await shows(".messages li > bdi", ["The adjective must have the gender of its noun."]);
    await shows(".faulty .form", ["Ploile", "călduți"]);
    assert.equal(await page.locator(".squiggle").count(), 2);
    await word("fata").click();
    await shows(".messages li > *", ["A comma must come before 'dar'.", "after doarme"]);
    await shows(".faulty .form", ["doarme"]);
  });

  check("says why a sentence has no parse", async () => {
    await open(romanian, "text");
    await page.fill("#text", "Ion doarme în vai.");
    await shows(".dead-end", /stops at word 4 of 5, vai\./);
    await shows("#syntax .tags", /%noun%/);
    await shows(".faulty .form", ["vai"]);
    await page.fill("#text", "Ion doarme în");
    await shows(".dead-end", /ends too early/);
    await page.fill("#text", "om ".repeat(101));
    await shows("#syntax", /Not parsed.*up to 100 tokens/);
    await shows("#fault", [""]);
  });

  check("never shows a late parse under another sentence", async () => {
    await open(romanian, "text");
    let held;
    await page.route("**/api/parse", (route) =>
      route.request().postDataJSON().tokens[0] === "Ion" ? (held = route) : route.continue(),
    );
    await page.fill("#text", "Ion doarme. Fata cântă.");
    await word("Ion").click();
    await eventually(() => Boolean(held), true);
    await word("Fata").click();
    await eventually(arcs, ["Fata: subject of cântă"]);
    await held.continue();
    await sleep(300);
    await page.unrouteAll();
    assert.deepEqual(await arcs(), ["Fata: subject of cântă"]);
  });

  check("stands a parse in a column where a line would not fit", async () => {
    const isColumn = async () => (await drawnAt("Ploile")).y < (await drawnAt("albe")).y;
    await open(romanian, "text");
    await page.fill("#text", "Ploile văratice și florile albe sunt călduțe.");
    await shows("#syntax h2", /parse/);
    assert.equal(await isColumn(), false);
    await page.setViewportSize(PHONE);
    await eventually(() => isColumn().catch(() => false), true);
    const { x, width } = await page.locator(".arcs svg").boundingBox();
    assert.ok(x >= 0 && x + width <= PHONE.width);
  });

  check("mirrors the arcs of Hebrew, and shows a grammar's markup as text", async () => {
    const kb = withGrammar(
      lexicon("he-syntax.lkb", "heb", [["ילד", "ילד", "[class: noun]"]]),
      "heb",
      `Rule R: <s> ::= Alternant A: Syntax %noun% Subordinate D
         "קרא" OK = OK Message = M Governor D Dependencies D: @נושא@`,
      `Message M: "${MARKUP}"`,
    );
    const server = await serve(kb);
    await open(server, "text");
    await page.fill("#text", "ילד קרא");
    await shows(".messages li > bdi", [MARKUP]);
    assert.ok((await drawnAt("קרא")).x < (await drawnAt("נושא")).x);
    assert.ok((await drawnAt("נושא")).x < (await drawnAt("ילד")).x);
    await server.stop();
  });

  check("shows no syntax without a grammar", async () => {
    await open(hebrew, "text");
    const answered = page.waitForResponse("**/api/parse");
    await page.fill("#text", "ילד קרא");
    assert.equal(await (await answered).json(), null);
    await word("קרא").click();
    assert.equal(await page.locator("#syntax").count(), 0);
  });

  check("fits a phone", async () => {
    const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    await page.setViewportSize(PHONE);
    await open(romanian, "search/word=bunelor");
    await shows("mark", /bunelor/);
    assert.equal(await overflow(), 0);
    await page.getByRole("link", { name: "Browse" }).click();
    await shows("#forms .pager", /Page 1/);
    assert.equal(await overflow(), 0);
    await page.getByRole("link", { name: "Text" }).click();
    await page.fill("#text", `${TEXT} ${"x".repeat(90)}`);
    await word("nouă").click();
    await page.locator("#choices .option").last().click();
    await shows(".form.chosen", ["nouă"]);
    assert.equal(await overflow(), 0);
  });

  check("shows markup from the lexicon and the user as text", async () => {
    const tree = `[class: "${MARKUP}"]["<b>": "<i>", "<u>"]`;
    const server = await serve(lexicon("<b>.lkb", "ron", [["mark", MARKUP, tree]]), { edit: true });
    const staysText = async (selector) => {
      await eventually(async () => (await texts(selector)).join("").includes(MARKUP), true);
      assert.equal(await page.locator("main :is(img, b, i, u, script), #about b b").count(), 0);
    };
    await open(server, "search/word=mark");
    await staysText(".paradigm h2");
    await page.getByRole("link", { name: "Browse" }).click();
    await tick(MARKUP);
    await staysText("#forms td");
    await page.getByRole("link", { name: "Add" }).click();
    await page.fill("#model", `${MARKUP}<script>`);
    await staysText("#add-status");
    await page.getByRole("link", { name: "Text" }).click();
    await page.fill("#text", "mark <b>bold</b> <script>alert(1)</script>");
    await staysText(".lemma");
    assert.match((await texts(".form")).join(""), /<b>bold<\/b><script>/);
    await server.stop();
  });
});
