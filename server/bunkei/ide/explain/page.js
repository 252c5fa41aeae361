// It listens on the document, so a host may replace the body without running this again.
(() => {
  const element = (tag, text, className = "") => Object.assign(document.createElement(tag), { textContent: text, className });

  // Scrolls only the tree's own box, so that the page stays still under the pointer.
  function reveal(node) {
    const tree = node.closest(".tree");
    const box = tree.getBoundingClientRect();
    const at = node.getBoundingClientRect();
    if (at.left < box.left || at.right > box.right) tree.scrollLeft += (at.left + at.right - box.left - box.right) / 2;
    if (at.top < box.top || at.bottom > box.bottom) tree.scrollTop += (at.top + at.bottom - box.top - box.bottom) / 2;
  }

  function light(event) {
    const node = event.target.closest?.(".node");
    const phrase = node?.matches(".word") ? node.closest("ul").previousElementSibling : node;
    if (!phrase?.matches(".phrase")) return;
    const sentence = phrase.closest(".sentence");
    const pair = [...sentence.querySelectorAll(".phrase")].filter(
      (other) => other === phrase || (phrase.dataset.link && other.dataset.link === phrase.dataset.link),
    );
    document.querySelectorAll(".lit").forEach((other) => other.classList.remove("lit"));
    const detail = sentence.querySelector(".detail");
    const reference = element("span", phrase.dataset.label ?? "", "reference");
    if (phrase.dataset.file) Object.assign(reference.dataset, { file: phrase.dataset.file, line: phrase.dataset.line });
    detail.replaceChildren(reference, " ", element("code", phrase.dataset.pattern ?? ""));
    for (const each of pair) {
      each.classList.add("lit");
      if (each !== phrase || (event.type === "focusin" && each.matches(":focus-visible"))) reveal(each);
      const side = each.closest("figure").querySelector("figcaption").textContent;
      const row = element("div", `${side}: `);
      row.append(element("code", [each.querySelector(".label").textContent, each.dataset.features].filter(Boolean).join(":")));
      detail.append(row);
    }
  }

  document.addEventListener("mouseover", light);
  document.addEventListener("focusin", light);
  const showRoots = () => document.querySelectorAll(".tree > ul > li:first-child > .node").forEach(reveal);
  document.addEventListener("change", showRoots);
  showRoots();
})();
