"use strict";

// The same folding as the command line's: any letter case, any dash, with or without accents.
const key = (text) => text.normalize("NFKD").toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

function filterFamilies() {
  const words = document.getElementById("search").value.split(/\s+/).map(key);
  const families = [...document.querySelectorAll("#families li")];
  for (const family of families) {
    const chosen = ["cell", "category", "continuity"].every((name) => {
      const wanted = document.getElementById(name).value;
      return !wanted || family.dataset[name].split("|").includes(wanted);
    });
    family.hidden = !(chosen && words.every((word) => family.dataset.names.includes(word)));
    // A family that is called exactly this comes before those that only contain it.
    family.style.order = family.dataset.names.split("|").includes(words.join("")) ? -1 : 0;
  }
  const shown = families.filter((family) => !family.hidden).length;
  document.getElementById("count").textContent = `${shown} of ${families.length} families`;
}

const filters = document.getElementById("filters");
if (filters) {
  filters.addEventListener("input", filterFamilies);
  filters.addEventListener("submit", (event) => event.preventDefault());
  window.addEventListener("pageshow", filterFamilies);
}

for (const button of document.querySelectorAll("button.copy")) {
  button.addEventListener("click", async () => {
    const source = button.nextElementSibling;
    try {
      await navigator.clipboard.writeText(source.textContent);
      button.textContent = "Copied";
    } catch {
      // Some browsers keep the clipboard from pages on file://.
      window.getSelection().selectAllChildren(source);
      button.textContent = "Selected";
    }
  });
}
