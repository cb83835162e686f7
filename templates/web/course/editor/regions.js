// Taking the changed regions of a newer page, without disturbing what is being typed in this one.
"use strict";

const FIELDS = "input:not([type=hidden], [type=file]), select";
const VERDICTS = ".reading, .mark";
const lastShown = new Map();

// All of them or none. Whether anything changed.
function takeRegions(page, ...ids) {
  if (ids.every((id) => lastShown.get(id) === page.getElementById(id).innerHTML)) return false;
  for (const id of ids) {
    const fresh = page.getElementById(id);
    lastShown.set(id, fresh.innerHTML);
    document.getElementById(id).replaceChildren(...fresh.cloneNode(true).childNodes);
  }
  return true;
}

function clearRegion(id) {
  lastShown.delete(id);
  document.getElementById(id).replaceChildren();
}

// Unless they are `cleared`, the fields keep what they hold now, which may be newer than the page.
function takeFields(page, id, cleared) {
  const [region, fresh] = [document, page].map((one) => one.getElementById(id));
  if (!cleared && outlineOf(region) === outlineOf(fresh)) return takeVerdicts(region, fresh);
  const keyOf = (field) => (field.matches("[type=radio], [type=checkbox]") ? `${field.name} ${field.value}` : field.name);
  const before = new Map([...region.querySelectorAll(FIELDS)].map((field) => [keyOf(field), field]));
  const focused = document.activeElement;
  region.replaceChildren(...fresh.cloneNode(true).childNodes);
  for (const field of region.querySelectorAll(FIELDS)) {
    const old = before.get(keyOf(field));
    if (old && !cleared) Object.assign(field, { value: old.value, checked: old.checked });
    if (old === focused) field.focus({ preventScroll: true });
  }
}

function outlineOf(region) {
  const copy = region.cloneNode(true);
  for (const verdict of copy.querySelectorAll(VERDICTS)) verdict.remove();
  const tags = [...copy.querySelectorAll("*")].map((element) => element.localName + (element.name ?? ""));
  return tags + copy.textContent.replace(/\s+/g, " ");
}

function takeVerdicts(region, fresh) {
  const questions = fresh.cloneNode(true).querySelectorAll(".question");
  region.querySelectorAll(".question").forEach((question, index) => {
    const now = questions[index];
    for (const verdict of question.querySelectorAll(VERDICTS)) verdict.remove();
    question.append(...now.querySelectorAll(VERDICTS));
    question.querySelector(".box input")?.setAttribute("aria-invalid", Boolean(question.querySelector(".unread")));
  });
}
