// Comforts for a form of answers: the live reading, the draft, symbol keys. The form works without any of them.
"use strict";

const READING_DELAY = 200;
const SAVING_DELAY = 2000;
const RETRY_DELAY = 5000;
const PATIENCE = 15000;
const TYPED = "input.answer:not([type=radio], [type=checkbox])";

// Ticked options make a list, as on the server: 1, 4.
function answerTo(form, label) {
  return new FormData(form).getAll(label).filter(Boolean).join(", ");
}

async function post(form, address, fields) {
  const body = new URLSearchParams({ ...fields, csrf: form.elements.csrf?.value ?? "" });
  const response = await fetch(address, { method: "POST", body, signal: AbortSignal.timeout?.(PATIENCE) });
  if (!response.ok) throw new Error(`status ${response.status}`);
  return response;
}

function showReadings(form) {
  for (const field of form.querySelectorAll(TYPED)) {
    const line = document.getElementById(`reading-${field.name}`);
    let timer;
    const read = async () => {
      const text = field.value;
      const reply = await post(form, form.dataset.reading, { label: field.name, text })
        .then((response) => response.json())
        .catch(() => ({ reading: "", unreadable: false }));
      if (field.value !== text) return;
      line.innerHTML = reply.reading; // made and escaped by the server
      line.classList.toggle("unread", reply.unreadable);
      field.setAttribute("aria-invalid", reply.unreadable);
    };
    field.addEventListener("input", () => {
      clearTimeout(timer);
      timer = setTimeout(read, READING_DELAY);
    });
  }
}

// What the server has not confirmed stays in this browser, and only that: the computer may be a shared one.
function keepDraft(form) {
  const status = document.getElementById("draft-status");
  const key = `sbornik ${form.dataset.storage}`;
  const [attempts] = form.elements.edition.value.split("-");
  const unsaved = {};
  let timer;
  let isSaving = false;

  const remember = () => {
    try {
      if (Object.keys(unsaved).length) localStorage.setItem(key, JSON.stringify({ attempts, unsaved }));
      else localStorage.removeItem(key);
    } catch {} // storage may be turned off
  };
  const recalled = () => {
    try {
      const kept = JSON.parse(localStorage.getItem(key));
      return kept.attempts === attempts ? kept.unsaved : {}; // a later hand-in supersedes it
    } catch {
      return {};
    }
  };
  const report = (state) => {
    status.textContent = form.dataset[state] ?? "";
    status.className = state;
  };
  const saveIn = (delay) => {
    clearTimeout(timer);
    timer = setTimeout(save, delay);
  };
  async function save() {
    const sent = { ...unsaved };
    if (isSaving || !Object.keys(sent).length) return;
    isSaving = true;
    try {
      await post(form, form.dataset.draft, sent);
      for (const label in sent) if (unsaved[label] === sent[label]) delete unsaved[label];
      remember();
      report(Object.keys(unsaved).length ? "typing" : "saved");
      saveIn(SAVING_DELAY);
    } catch {
      report("offline");
      saveIn(RETRY_DELAY);
    }
    isSaving = false;
  }

  form.addEventListener("input", ({ target }) => {
    if (!target.matches(".answer")) return;
    unsaved[target.name] = answerTo(form, target.name);
    remember();
    if (status.className === "saved") report("typing");
    saveIn(SAVING_DELAY);
  });
  addEventListener("online", save);
  document.addEventListener("visibilitychange", save);

  Object.assign(unsaved, recalled());
  for (const [label, text] of Object.entries(unsaved)) {
    const field = form.elements[label];
    if (!field || field.readOnly || field[0]?.matches(":disabled")) continue;
    if (field[0]?.type === "checkbox") for (const box of field) box.checked = text.split(", ").includes(box.value);
    else field.value = text;
    field.dispatchEvent?.(new Event("input"));
  }
  remember();
  save();
}

function moveOnEnter(form) {
  const fields = [...form.querySelectorAll(TYPED)];
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing || !fields.includes(event.target)) return;
    const next = fields[fields.indexOf(event.target) + 1];
    event.preventDefault();
    if (next && !event.ctrlKey) {
      next.focus();
      next.select();
    } else if (form.dataset.draft) form.querySelector("button[value=save]")?.focus();
    else form.requestSubmit();
  });
}

function offerSymbols(form, keys) {
  let field;
  // A phone's numeric keyboard has no minus or j, so it is asked for only where these keys are there to help.
  const keyboard = keys.querySelector(".keyboard");
  const useKeyboard = (mode) => {
    for (const input of form.querySelectorAll(TYPED)) input.inputMode = mode;
    keyboard.textContent = keyboard.dataset[mode === "text" ? "decimal" : "text"];
  };
  if (keyboard) useKeyboard("decimal");
  form.addEventListener("focusin", ({ target }) => {
    if (!target.matches(TYPED)) return;
    field = target;
    field.closest(".question").querySelector(".reading").after(keys);
    keys.hidden = false;
  });
  keys.addEventListener("mousedown", (event) => event.preventDefault()); // the phone's keyboard stays up
  keys.addEventListener("click", ({ target }) => {
    if (!target.matches("button")) return;
    if (target === keyboard) {
      useKeyboard(field.inputMode === "text" ? "decimal" : "text");
      field.blur(); // or the phone keeps the keyboard that is up
      field.focus();
      return;
    }
    field.setRangeText(target.textContent, field.selectionStart, field.selectionEnd, "end");
    field.focus();
    field.dispatchEvent(new Event("input", { bubbles: true }));
  });
}

function confirmGaps(form) {
  form.addEventListener("submit", (event) => {
    const question = event.submitter?.dataset.confirm;
    const isEmpty = (field) => !answerTo(form, field.name).trim() && !field.closest(".question")?.querySelector(".photos");
    const hasGap = form.querySelector(".unread") || [...form.querySelectorAll(".answer")].some(isEmpty);
    if (question && hasGap && !confirm(question)) event.preventDefault();
  });
}

function offerEnlarging() {
  for (const figures of document.querySelectorAll(".figures")) {
    const widest = Math.max(...[...figures.querySelectorAll(":scope > svg")].map((svg) => svg.width.baseVal.value));
    if (!document.body.dataset.enlarge || widest < innerWidth - 60) continue;
    const button = Object.assign(document.createElement("button"), { type: "button", className: "enlarge" });
    const show = (isLarge) => {
      figures.classList.toggle("enlarged", isLarge);
      figures.tabIndex = isLarge ? 0 : -1; // so that it can be scrolled from the keyboard
      button.textContent = document.body.dataset[isLarge ? "reduce" : "enlarge"];
    };
    for (const target of [button, figures]) {
      target.addEventListener("click", () => show(!figures.classList.contains("enlarged")));
    }
    show(false);
    figures.after(button);
  }
}

offerEnlarging();
const answers = document.getElementById("answers");
if (answers) {
  const keys = document.getElementById("symbols");
  showReadings(answers);
  moveOnEnter(answers);
  confirmGaps(answers);
  if (keys) offerSymbols(answers, keys);
  if (answers.dataset.draft) keepDraft(answers);
}
