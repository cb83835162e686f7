// Comforts for the lecturer's pages: searching and sorting, a job's progress. The pages work without them.
"use strict";

const POLL_DELAY = 700;

function offerFilter(bar) {
  const items = [...document.querySelectorAll(bar.dataset.filter)];
  const search = bar.querySelector("input[type=search]");
  const group = bar.querySelector("select");
  const apply = () => {
    const wanted = search.value.toLowerCase().split(/\s+/);
    for (const item of items) {
      const text = (item.dataset.text ?? item.textContent).toLowerCase();
      item.hidden = !wanted.every((word) => text.includes(word)) || Boolean(group?.value && item.dataset.group !== group.value);
    }
    for (const part of document.querySelectorAll("[data-section]")) {
      part.hidden = !items.some((item) => part.contains(item) && !item.hidden);
    }
    bar.querySelector("output").value = `${items.filter((item) => !item.hidden).length} / ${items.length}`;
  };
  for (const event of ["input", "change"]) bar.addEventListener(event, apply);
  bar.addEventListener("submit", (event) => event.preventDefault());
  bar.hidden = false;
  apply();
}

function offerSorting(table) {
  const order = new Intl.Collator("bg", { numeric: true });
  const keyOf = (cell) => cell.dataset.order ?? cell.textContent.trim();
  const compare = (one, other) => {
    const [first, second] = [one, other].map((key) => (key ? Number(key.replace(",", ".").replace("–", "-1")) : -2));
    return Number.isNaN(first - second) ? order.compare(one, other) : first - second;
  };
  for (const header of table.tHead.rows[0].cells) {
    const button = Object.assign(document.createElement("button"), { type: "button", className: "sort" });
    if (header.querySelector("a")) button.ariaLabel = `${table.dataset.sort} ${header.textContent}`;
    else button.append(...header.childNodes);
    header.append(button);
    button.addEventListener("click", () => {
      const sign = header.ariaSort === "ascending" ? -1 : 1;
      for (const other of header.parentElement.cells) other.ariaSort = null;
      header.ariaSort = sign > 0 ? "ascending" : "descending";
      const rows = [...table.tBodies[0].rows].map((row) => [keyOf(row.cells[header.cellIndex]), row]);
      table.tBodies[0].append(...rows.sort(([one], [other]) => sign * compare(one, other)).map(([, row]) => row));
    });
  }
}

async function follow(job) {
  const state = await fetch(job.dataset.job).then((response) => response.json()).catch(() => null);
  if (state?.is_over) return location.reload();
  if (state?.total) {
    Object.assign(job.querySelector("progress"), { max: state.total, value: state.done });
    job.querySelector("output").value = `${state.stage}: ${state.done} / ${state.total}`;
  }
  setTimeout(follow, POLL_DELAY, job);
}

function moveDownOnEnter(form) {
  form.addEventListener("keydown", (event) => {
    const fields = [...form.querySelectorAll("tr:not([hidden]) input:not([type=hidden])")];
    const next = fields.includes(event.target) && fields[fields.indexOf(event.target) + 1];
    if (event.key !== "Enter" || !next) return;
    event.preventDefault();
    next.select();
  });
}

document.querySelectorAll("[data-filter]").forEach(offerFilter);
document.querySelectorAll("table[data-sort]").forEach(offerSorting);
document.querySelectorAll("[data-job]").forEach(follow);
document.querySelectorAll("form.column").forEach(moveDownOnEnter);
