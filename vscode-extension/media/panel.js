// The debugger panel's page. The explanation's markup, style and highlighting script all come from the server.
(() => {
  const host = acquireVsCodeApi();
  const { nonce } = document.currentScript;
  const [text, category, tests, result] = ["text", "category", "tests", "result"].map((id) => document.getElementById(id));
  const all = (selector, within = result) => [...within.querySelectorAll(selector)];
  const say = (id, words) => {
    const element = document.getElementById(id);
    if (element.textContent !== words) element.textContent = words;
    return element;
  };
  const STOPS = ".phrase, .reference, input";
  const shown = { body: "", groups: "", hasAssets: false };
  /** Checkboxes that the user has set, by class. They outlast the sentence. */
  const options = new Map();

  function loadAssets({ style, script }) {
    shown.hasAssets = true;
    document.getElementById("shared-style").textContent = style;
    document.body.append(Object.assign(document.createElement("script"), { nonce, textContent: script }));
  }

  /** Returns a function that finds the element's counterpart after the markup is replaced. */
  function bookmark(element) {
    if (!element?.matches(STOPS) || !result.contains(element)) return () => undefined;
    const nameOf = (each) => `${each.classList[0]} ${(each.querySelector(".label") ?? each).textContent}`;
    const name = nameOf(element);
    const alike = () => all(STOPS).filter((each) => nameOf(each) === name);
    const [nth, index] = [alike().indexOf(element), all(STOPS).indexOf(element)];
    return () => alike()[nth] ?? all(STOPS)[index] ?? all(STOPS).at(-1);
  }

  function showBody(body) {
    if (body === shown.body) return;
    shown.body = body;
    const source = () => all("h1").map((each) => each.textContent).join();
    const [sourceBefore, top] = [source(), window.scrollY];
    const scrolls = all(".tree").map((tree) => [tree.scrollLeft, tree.scrollTop]);
    const [focused, lit] = [document.activeElement, result.querySelector(".lit")].map(bookmark);

    result.innerHTML = body;
    for (const box of all("input")) box.checked = options.get(box.className) ?? box.checked;
    for (const phrase of all(".phrase")) {
      phrase.tabIndex = -1;
      phrase.role = phrase.dataset.file ? "link" : "group";
      phrase.ariaLabel = [phrase.querySelector(".label").textContent, phrase.dataset.label].filter(Boolean).join(", ");
    }
    for (const tree of all(".tree")) tree.querySelector(".phrase")?.setAttribute("tabindex", "0");
    for (const detail of all(".detail")) {
      detail.textContent = "Point at a phrase, or walk a tree with the arrow keys. Click or Enter opens its pattern.";
    }
    const isSame = source() === sourceBefore;
    if (isSame) lit()?.dispatchEvent(new MouseEvent("mouseover", { bubbles: true }));
    else document.dispatchEvent(new Event("change")); // The shared script brings the roots into view.
    markLinks();
    // Focusing while the user types in an editor would take the keyboard from them.
    if (document.hasFocus()) focused()?.focus({ preventScroll: true });
    if (isSame) all(".tree").forEach((tree, n) => tree.scrollTo(...(scrolls[n] ?? [0, 0])));
    window.scrollTo(0, isSame ? top : 0);
  }

  function markLinks() {
    for (const link of all(".reference[data-file]:not([role])")) Object.assign(link, { tabIndex: 0, role: "link" });
  }

  function showTests(groups, chosen) {
    if (shown.groups !== JSON.stringify(groups)) {
      shown.groups = JSON.stringify(groups);
      tests.replaceChildren(new Option(groups.length ? "Pick a test line" : "No test lines", ""));
      for (const { name, options: lines } of groups) {
        const group = Object.assign(document.createElement("optgroup"), { label: name });
        for (const { key, label } of lines) group.append(new Option(label, key));
        tests.append(group);
      }
      tests.disabled = !groups.length;
    }
    tests.value = chosen?.key ?? "";
  }

  function verdictOf(test) {
    if (test?.status === "passed") return test.mustNotParse ? "✓ Passes: it does not parse" : "✓ Passes";
    if (test?.status !== "failed") return test?.message ?? "";
    return test.mustNotParse ? "✗ Fails: it must not parse" : `✗ Fails: expected ${test.expected.join(" or ")}`;
  }

  window.addEventListener("message", ({ data: state }) => {
    if (state.busy) result.ariaBusy = "true";
    if (state.input) [text.value, category.value] = [state.input.text, state.input.category];
    if (state.groups) {
      showTests(state.groups, state.chosen);
      say("project", state.project).title = state.project;
      say("verdict", verdictOf(state.chosen)).className = state.chosen?.status ?? "";
    }
    if (!state.html && !state.error) return;
    result.ariaBusy = "false";
    say("error", state.error ?? "");
    // A mistake in mid-edit dims the last trees, so that their scroll position is still there when it is mended.
    result.classList.toggle("stale", !state.html);
    if (state.html && !shown.hasAssets) loadAssets(state.html);
    if (state.html) showBody(state.html.body);
    document.getElementById("empty").hidden = Boolean(state.error || result.querySelector(".sentence"));
  });

  function open(target) {
    const phrase = target.closest(".word")?.closest("ul").previousElementSibling;
    const { file, line } = (phrase ?? target).closest("[data-file]")?.dataset ?? {};
    if (file) host.postMessage({ kind: "open", file, line: Number(line) });
  }

  function neighbour(phrase, key) {
    const parentOf = (each) => each.closest("ul").previousElementSibling;
    const depthOf = (each) => (parentOf(each) ? depthOf(parentOf(each)) + 1 : 0);
    const phrases = all(".phrase", phrase.closest(".tree"));
    const depth = depthOf(phrase);
    const row = phrases.filter((each) => depthOf(each) === depth);
    return {
      ArrowUp: parentOf(phrase) ?? phrase,
      ArrowDown: phrase.nextElementSibling?.querySelector(".phrase") ?? phrase,
      ArrowLeft: row[row.indexOf(phrase) - 1] ?? phrase,
      ArrowRight: row[row.indexOf(phrase) + 1] ?? phrase,
      Home: phrases[0],
    }[key];
  }

  result.addEventListener("click", ({ target }) => open(target));
  result.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.altKey || event.metaKey) return;
    if (event.key === "Enter") return open(event.target);
    const next = event.target.matches(".phrase") && neighbour(event.target, event.key);
    if (!next) return;
    event.preventDefault();
    next.focus();
  });
  // Each tree is one tab stop: the phrase that had the focus last.
  result.addEventListener("focusin", ({ target }) => {
    if (!target.matches(".phrase")) return;
    for (const each of all(".phrase", target.closest(".tree"))) each.tabIndex = each === target ? 0 : -1;
  });
  result.addEventListener("change", ({ target }) => options.set(target.className, target.checked));
  new MutationObserver(markLinks).observe(result, { childList: true, subtree: true });

  const typed = () => host.postMessage({ kind: "type", text: text.value, category: category.value });
  for (const box of [text, category]) {
    box.addEventListener("input", (event) => event.isComposing || typed());
    box.addEventListener("compositionend", typed);
  }
  tests.addEventListener("change", () => host.postMessage({ kind: "pick", key: tests.value }));
  const focusText = () => document.activeElement === document.body && text.focus({ preventScroll: true });
  window.addEventListener("focus", focusText);
  if (document.hasFocus()) focusText();
  host.postMessage({ kind: "ready" });
})();
