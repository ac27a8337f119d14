// A classic script, since a page opened from disk can load no module and fetch nothing.
const LIMIT = 50;
const form = document.querySelector("form");
const input = form.querySelector("input");
const results = document.getElementById("results");

/** A class of that name comes first, then a member of that name, then the shortest labels. */
function rank(label, query) {
  const name = label.toLowerCase().split("(")[0];
  const isExact = name === query || name.endsWith(`.${query}`);
  return (isExact ? 0 : 1000) + label.length;
}

function item(text, href) {
  const content = document.createElement(href ? "a" : "span");
  content.textContent = text;
  if (href) content.href = href;
  const element = document.createElement("li");
  element.append(content);
  return element;
}

input.addEventListener("input", () => {
  const query = input.value.trim().toLowerCase();
  const words = query.split(/\s+/);
  const found = globalThis.searchIndex
    .filter(([label, href]) =>
      words.every((word) => `${href.replace(/[^.]*\.html.*/, "")}${label}`.toLowerCase().includes(word)),
    )
    .sort(([a], [b]) => rank(a, query) - rank(b, query));
  results.replaceChildren(...found.slice(0, LIMIT).map(([label, href]) => item(label, href)));
  if (found.length === 0) results.append(item("No class or member has that name."));
  if (found.length > LIMIT) results.append(item(`${found.length - LIMIT} more: add a word to narrow the search.`));
  results.hidden = query === "";
});

form.addEventListener("submit", (event) => {
  event.preventDefault();
  if (!results.hidden) results.querySelector("a")?.click();
});

document.addEventListener("click", ({ target }) => {
  if (target !== input) results.hidden = true;
});

document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") results.hidden = true;
  if (event.key !== "/" || event.target === input) return;
  event.preventDefault();
  input.select();
  input.focus();
});
