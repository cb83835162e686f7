// Marking by hand from the keyboard. The next work is fetched ahead, and is shown once this one's points are saved.
const PATIENCE = 20000;

const whole = document.querySelector("dialog");
const one = (selector) => document.querySelector(selector);
const fields = () => [...document.querySelectorAll("#marking input:not([type=hidden])")];
let ahead = null;
let isBusy = false;

async function fetched(address) {
  const response = await fetch(address, { signal: AbortSignal.timeout?.(PATIENCE) });
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  return document.adoptNode(page.getElementById("work")); // which starts to load its pictures
}

function begin() {
  const { onward } = one("#work").dataset;
  for (const comfort of [one(".keys"), one("#turn")]) if (comfort) comfort.hidden = false;
  one("[name=points]").focus({ preventScroll: true });
  one("[name=points]").select();
  scrollTo(0, one("#work").offsetTop); // the room of the menus goes to the pictures
  ahead = onward && { address: onward, work: fetched(onward).catch(() => null) };
}

// Returns whether the page is still this one.
async function show(address) {
  const work = await (ahead?.address === address ? ahead.work : fetched(address).catch(() => null));
  if (!work) {
    location.assign(address);
    return false;
  }
  one("#work").replaceWith(work);
  one(".messages").replaceChildren();
  history.pushState(null, "", address);
  begin();
  return true;
}

async function save(form) {
  const body = new URLSearchParams([...new FormData(form), ["quietly", ""]]);
  const reply = await fetch(form.action, { method: "POST", body, signal: AbortSignal.timeout?.(PATIENCE) })
    .then((response) => response.json())
    .catch(() => ({ fault: one("#work").dataset.unsaved }));
  if (reply.is_outdated) return form.submit(); // whose reply shows the new work
  if (reply.fault) {
    one("#fault").textContent = reply.fault;
    return one("[name=points]").select();
  }
  if (reply.is_last) return location.assign(reply.next);
  if (!(await show(reply.next))) return;
  const back = Object.assign(document.createElement("a"), { href: form.action, textContent: one("#work").dataset.change });
  one("#saved").replaceChildren(`${reply.said} `, back);
  one(".so-far span").textContent = one(".so-far").dataset.phrase.replace("{done}", reply.done).replace("{total}", reply.total);
  Object.assign(one(".so-far progress"), { max: reply.total || 1, value: reply.done });
}

async function alone(action) {
  if (isBusy) return;
  isBusy = true;
  await action().finally(() => (isBusy = false));
}

function move(link) {
  if (fields().some((field) => field.value !== field.defaultValue)) one("#fault").textContent = one("#work").dataset.unfinished;
  else if (link) {
    ahead = null; // its count of marked works may be behind
    alone(() => show(link.getAttribute("href")));
  }
}

// Each press shows the next of the photos and scanned pages, and the last one closes.
function showWhole(wanted) {
  const pictures = [...document.querySelectorAll("[data-whole]")].map((link) => link.href);
  const picture = whole.querySelector("img");
  const next = wanted ?? pictures[whole.open ? pictures.indexOf(picture.src) + 1 : 0];
  if (!next) return whole.close();
  picture.src = next;
  if (!whole.open) whole.showModal();
  whole.scrollTop = 0;
}

function turnPhotos() {
  for (const photo of document.querySelectorAll("img.photo")) {
    const address = new URL(photo.src);
    address.searchParams.set("turn", (Number(address.searchParams.get("turn")) + 1) % 4);
    photo.src = photo.parentElement.href = address;
  }
}

const KEYS = {
  ArrowUp: () => move(one("[rel=prev]")),
  ArrowDown: () => move(one("[rel=next]")),
  Escape: () => {
    one("#marking").reset();
    one("#fault").textContent = "";
  },
  F2: () => showWhole(),
  F4: turnPhotos,
};

addEventListener("keydown", (event) => {
  if (event.key === "Enter" && event.repeat) event.preventDefault(); // a held key would pass works unseen
  const isOurs = event.key === "F2" || (!whole.open && (event.key === "F4" || event.target.closest("#marking")));
  if (!isOurs || !KEYS[event.key] || event.altKey || event.ctrlKey) return;
  event.preventDefault();
  KEYS[event.key]();
});
addEventListener("submit", (event) => {
  if (event.target.id !== "marking") return;
  event.preventDefault();
  alone(() => save(event.target));
});
addEventListener("click", (event) => {
  const link = event.target.closest(".shown, [data-whole]");
  if (link) {
    event.preventDefault();
    showWhole(link.href);
  } else if (event.target.id === "turn") turnPhotos();
  else if (event.target.closest("dialog")) whole.close();
});
addEventListener("popstate", () => location.reload());
begin();
